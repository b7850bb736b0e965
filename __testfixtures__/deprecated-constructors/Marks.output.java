import java.util.Date;

class Marks {
    // TODO: Date(int, int, int) is deprecated: use java.time, and Date.from(Instant) where a Date is needed
    /** The first day. */
    Date epoch = new Date(70, 0, 1);

    String describe(boolean flag) {
        if (flag)
            // TODO: Date(String) is deprecated: use java.time, and Date.from(Instant) where a Date is needed
            // TODO: Date(int, int, int) is deprecated: use java.time, and Date.from(Instant) where a Date is needed
            log(new Date("a"), new Date("b"), new Date(1, 2, 3));
        // TODO: Date(String) is deprecated: use java.time, and Date.from(Instant) where a Date is needed
        return """
            since""" + new Date("c");
    }

    void log(Object... values) { }
}
