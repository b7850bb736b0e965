package station;

import depot.Codes;
import depot.Lookups;

class Kiosk {
    String imported(String text) {
        return Codes.parse(text.trim(), 10).orElse(null) + Codes.parse("7", 10).orElse(null);
    }

    String reordered(String from) {
        return new Lookups().between(from, "end").orElse(null);
    }

    Object throughField(int digit) {
        return new Lookups().self.number(digit + 1).orElse(null);
    }
}
