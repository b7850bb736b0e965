import java.util.Date;
import java.util.Map;
import org.jspecify.annotations.Nullable;

class Log {
    Date day;
    private java.sql.@Nullable Date start;
    @Both java.sql.Date end = new java.sql.@Both Date(0);
    @Missing java.sql.Date next;
    @Nullable String name;
    @Nullable String[] names;

    Map.@Nullable Entry<String, java.sql.@Both Date> last(final java.io.@Nullable File file, java.sql.@Both Date since) { return null; }
}
