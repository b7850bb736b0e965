package shop;

import java.util.Date;
import java.util.Optional;

class Orders {
    void open(String text) {
        log(new Date(text));
        log(new Date(text));
        Date   spaced =	new Date("1 März 2020 \"früh\"");
        Integer count = new Integer(1), total = new Integer(2);
        Date wrapped =
            new Date(
                2020, 1, 1);
        log(new Date(missing()));
    }

    String name(Optional<String> name) {
        if (name.isPresent()) {
            return name.get();
        }
        return null;
    }

    void log(Date date) { }
}
