package use;

import java.util.function.*;
import ship.Crate;

class Dock {
    Object plain = new Crate();
    Object many = new Crate(1, 2, 3);
    Supplier<Crate> blank = Crate::new;
    Function<String, Crate> labelled = Crate::new;
    IntFunction<Crate[]> array = Crate[]::new;
    Object lid = new Crate("a").new Lid(1);

    static class Bare extends Crate { }
    static class Sized extends Crate {
        Sized() { super(4); }
        Sized(String label) { super(label); }
        Sized(char ignored) { }
    }
}
