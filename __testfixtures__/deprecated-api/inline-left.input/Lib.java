import com.google.errorprone.annotations.InlineMe;

public class Lib {
    public static int diff(int a, int b) { return a - b; }
    public static String describe(Lib lib) { return "" + lib; }
    private static int secret() { return 1; }

    @Deprecated @InlineMe(replacement = "n + n") public static int twice(int n) { return n + n; }
    @Deprecated @InlineMe(replacement = "a") public static int first(int a, int b) { return a; }
    @Deprecated @InlineMe(replacement = "Lib.diff(b, a)") public static int back(int a, int b) { return diff(b, a); }
    @Deprecated @InlineMe(replacement = "a && b") public static boolean both(boolean a, boolean b) { return a && b; }
    @Deprecated @InlineMe(replacement = "Lib.diff(1, 2) + a") public static int late(int a) { return diff(1, 2) + a; }
    @Deprecated @InlineMe(replacement = "Lib.describe(this)") public final String text() { return describe(this); }
    @Deprecated @InlineMe(replacement = "Lib.secret()") public static int open() { return secret(); }
    @Deprecated @InlineMe(replacement = "1") public static long one() { return 1; }
    @Deprecated @InlineMe(replacement = "Gone.away()") public static void gone() { }
    @Deprecated @InlineMe(replacement = "diff(") public static void broken() { }
    @Deprecated @InlineMe(replacement = "Lib.again()") public static void again() { }
    @Deprecated @InlineMe(replacement = "this.hashCode()") public int id() { return hashCode(); }
    @Deprecated @InlineMe(replacement = "this.hashCode()") public final synchronized int locked() { return hashCode(); }
    @Deprecated @InlineMe(replacement = "() -> Lib.diff(a, 0)")
    public static java.util.function.IntSupplier later(int a) { return () -> diff(a, 0); }

    static class Sub extends Lib { @Deprecated @Override public int id() { return 0; } }
}
