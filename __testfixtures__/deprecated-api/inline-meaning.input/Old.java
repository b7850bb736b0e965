import com.google.errorprone.annotations.InlineMe;

public class Old {
    @Deprecated @InlineMe(replacement = "1") public static int one() { return 1; }
    @Deprecated @InlineMe(replacement = "a + b") public static String join(String a, String b) { return a + b; }
    @Deprecated @InlineMe(replacement = "o.toString()") public static String show(Object o) { return o.toString(); }
    @Deprecated @InlineMe(replacement = "kind(s)") public static String ofText(String s) { return kind(s); }

    public static String kind(String s) { return "text"; }
    public static String kind(Object o) { return "object"; }
}
