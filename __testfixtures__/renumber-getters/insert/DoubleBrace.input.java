import java.util.*;

class DoubleBrace {
    static final List<String> UNITS = Collections.unmodifiableList(new ArrayList<String>(List.of("hour")) {{
        add("day");
        add("month");
    }});

    static String day() { return UNITS.get(1); }
    static String month() { return DoubleBrace.UNITS.get(2); }
}
