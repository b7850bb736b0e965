import java.util.*;
import java.util.stream.*;

class Derived {
    private static final List<String> KEYS = List.of("floor", "desk", "phone");
    private static final String[] LOUD = KEYS.stream().map(String::toUpperCase).toArray(String[]::new);

    String sorted() { return KEYS.stream().sorted().collect(Collectors.toList()).get(1); }
    String skipped() { return KEYS.stream().skip(1).findFirst().get(); }
    String copied() { return new ArrayList<>(KEYS).get(1); }
    String queued() { return new ArrayDeque<>(KEYS).pollLast(); }
    Object kept() { return Optional.of(KEYS).get().get(1); }
    void merged(List<String> all) { all.addAll(KEYS); }
    String formatted() { return String.format("%s at %s", KEYS.toArray()); }
    boolean same() { return KEYS.equals(List.of("floor", "desk", "phone")); }

    String filtered() {
        var longer = KEYS.stream().filter(key -> key.length() > 3).toList();
        return longer.get(1);
    }

    String stepped() {
        Iterator<String> keys = KEYS.iterator();
        keys.next();
        return keys.next();
    }
}
