import java.util.List;
import java.util.Observable;
import java.util.function.IntConsumer;

/** Javadoc may link to {@link Old.Part}. */
class User extends Old {
    @Old.Tag List<Old.Part> parts;
    Observable first;
    Object second = new Old(LIMIT);

    @Override public void run(int times) { super.run(times); }
    @Override public String name() { return null; }
    @Override public void rename() { }
    public static void reset() { }

    void uses(Old old, Mode mode) {
        old.run(1L);
        old.size++;
        IntConsumer runner = old::run;
        Old.Part.help();
        int LIMIT = 2, size = LIMIT;
        switch (mode) { case SLOW: mode = Mode.SLOW; default: }
        for (@SuppressWarnings("deprecation") Part part : parts) old.run(size);
    }

    @Deprecated void quiet(Part part) { run(size); }
    @SuppressWarnings("removal") void half() { run(size); }
    void parameter(@SuppressWarnings("deprecation") Part part) { }
}

class Below extends User {
    @Override public void run(int times) { }
    @Override public String name() { return null; }
}
