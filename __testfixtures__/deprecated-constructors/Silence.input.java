import java.util.Date;

class Silence {
    @Deprecated(forRemoval = true) Silence(int size) { }
    Silence() { this(1); }
    static class Nested extends Silence { Nested() { super(2); } }

    @SuppressWarnings({"unused", "deprecation"})
    Object[] ordinary() { return new Object[] { new Date("x"),
        new Integer(1) }; }

    @SuppressWarnings("removal")
    Object[] terminal() { return new Object[] { new Integer(1),
        new Date("x") }; }

    /** @deprecated */
    Object[] old = { new Date("x"),
        new Long(1) };

    @SuppressWarnings("all")
    void locals() {
        @SuppressWarnings("deprecation") Date quiet = new Date("x");
        Date loud = new Date("x");
    }

    @Deprecated
    class Inner { Runnable later = () -> new Date("x"); }
}

class Neighbour extends Silence {
    Neighbour() { super(3); }
}
