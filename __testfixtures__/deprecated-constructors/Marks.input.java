import java.util.Date;

class Marks {
    /** The first day. */
    Date epoch = new Date(70, 0, 1);

    String describe(boolean flag) {
        if (flag)
            log(new Date("a"), new Date("b"), new Date(1, 2, 3));
        return """
            since""" + new Date("c");
    }

    void log(Object... values) { }
}
