import java.util.*;

class DoubleBrace {
    static final List<String> UNITS = Collections.unmodifiableList(new ArrayList<String>(List.of("hour")) {{
        add("day");
        add("week");
        add("month");
    }});

    static String day() { return UNITS.get(1); }
    static String week() { return DoubleBrace.UNITS.get(2); }
    static String month() { return DoubleBrace.UNITS.get(3); }
}
