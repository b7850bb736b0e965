import java.util.Calendar;
import java.util.Date;
import java.util.Map;
import javax.annotation.Nullable;

class Log {
    Date day;
    @Nullable private Calendar start;
    @Both Calendar end = new @Both Calendar(0);
    @Missing Calendar next;
    @Nullable String name;
    @Nullable String[] names;

    @Nullable
    Map.Entry<String, @Both Calendar> last(final @Nullable java.io.File file, @Both Calendar since) { return null; }
}
