public class Old implements Named {
    /** @deprecated use {@link #MAX} */
    @Deprecated public static final int LIMIT = 1;
    @Deprecated(forRemoval = true) public int size;
    @Deprecated public static class Part { public static void help() { } }
    @Deprecated public @interface Tag { }
    public enum Mode { @Deprecated SLOW, FAST }

    public Old() { }
    @Deprecated public Old(int size) { }
    @Deprecated public void run(int times) { }
    public void run(long times) { run(LIMIT); }
    @Deprecated public static void reset() { }
    @Deprecated public String name() { return ""; }
}
