import com.google.errorprone.annotations.InlineMe;
import java.time.Duration;

public class Text {
    public Text(String value, int copies) { }
    @Deprecated @InlineMe(replacement = "this(value, 1)") public Text(String value) { this(value, 1); }

    public final int length() { return 0; }
    @Deprecated @InlineMe(replacement = "this.length()") public final int size() { return length(); }

    public final Text cut(int from, int to) { return this; }
    @Deprecated @InlineMe(replacement = "this.cut(0, to)") public final Text head(int to) { return cut(0, to); }

    @Deprecated @InlineMe(replacement = "n + n") public static int twice(int n) { return n + n; }
    @Deprecated @InlineMe(replacement = "Duration.ofMillis(millis)", imports = "java.time.Duration")
    public static Duration pause(long millis) { return Duration.ofMillis(millis); }
}
