import com.google.errorprone.annotations.InlineMe;
import java.time.Duration;
import java.util.Objects;

public class Text {
    public String value = "";
    public Text(String value, int copies) { this.value = value.repeat(copies); }
    public final int length() { return value.length(); }
    public final Text cut(int from, int to) { return new Text(value.substring(from, to), 1); }
    public static String join(String glue, Object... parts) { return parts.length + glue; }
    @Override public String toString() { return value; }

    @Deprecated @InlineMe(replacement = "this(value, 1)")
    public Text(String value) { this(value, 1); }
    @Deprecated @InlineMe(replacement = "this.length()")
    public final int size() { return length(); }
    @Deprecated @InlineMe(replacement = "this.size()")
    public final int count() { return size(); }
    @Deprecated @InlineMe(replacement = "this.cut(0, to)")
    public final Text head(int to) { return cut(0, to); }
    @Deprecated @InlineMe(replacement = "Duration.ofMillis(" + "millis)", imports = {"java.time.Duration"})
    public static Duration pause(long millis) { return Duration.ofMillis(millis); }
    @Deprecated @InlineMe(replacement = "seconds * 1000")
    public static long millis(long seconds) { return seconds * 1000; }
    @Deprecated @InlineMe(replacement = "n + n")
    public static int twice(int n) { return n + n; }
    @Deprecated @InlineMe(replacement = "String.valueOf(o)")
    public static String show(Object o) { return String.valueOf(o); }
    @Deprecated @InlineMe(replacement = "requireNonNull(o)", staticImports = "java.util.Objects.requireNonNull")
    public static <T> T checked(T o) { return Objects.requireNonNull(o); }
    @Deprecated @InlineMe(replacement = "Objects.requireNonNull(o)", imports = "java.util.Objects")
    public static Object present(Object o) { return Objects.requireNonNull(o); }
    @Deprecated @InlineMe(replacement = "Math.abs(n)")
    public static long distance(long n) { return Math.abs(n); }
    @Deprecated @InlineMe(replacement = "Text.join(\",\", parts)")
    public static String list(Object... parts) { return join(",", parts); }
}
