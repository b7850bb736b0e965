import java.util.Date;
import java.util.Optional;

class Shop<T> extends Base implements Runnable {
    @Deprecated private Date opened = new Date("1 Jan 2020");
    Date closed = new Date("1 Jan 2021");
    Object till = new Till(missing());

    static { }

    Shop() { }

    String name(Optional<String> name) {
        return name.isPresent() ? name.get() : null;
    }

    Object owner() {
        return missing().isPresent() ? missing().get() : null;
    }

    public void run() {
        class Local { }
        new Object() { };
    }

    <U> void sell(@Deprecated final U... items) throws Exception { }

    enum Size { SMALL }
    record Price(long cents) { }
    sealed interface Offer permits Sale { }
    @interface Tag { String value() default ""; }
}

class Base {
    public void run() { }
    void close() { }
}
