package station;

import static depot.Lookups.decimal;

import depot.Lookups;

class Kiosk {
    String imported(String text) {
        return decimal(text.trim()) + Lookups.decimal("7");
    }

    String reordered(String from) {
        return new Lookups().backwards("end", from);
    }

    Object throughField(int digit) {
        return new Lookups().viaField(digit + 1);
    }
}
