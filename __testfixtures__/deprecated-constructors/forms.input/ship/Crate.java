package ship;

public class Crate {
    /**
     * @deprecated A crate needs a label, so
     *     use {@link #Crate(String)}.
     */
    public Crate() { }
    public Crate(String label) { }
    @Deprecated public Crate(int first, int... more) { }

    public class Lid { @Deprecated public Lid(long size) { } }
    public static class Tag { @Deprecated public Tag() { } }
}
