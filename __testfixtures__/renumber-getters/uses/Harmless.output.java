import java.util.*;
import java.util.stream.*;

class Harmless {
    private final List<String> sizes = List.of("xs", "s", "m", "l");
    private final Set<String> known = new HashSet<>(sizes);

    boolean has(String size) { return sizes != null && !sizes.isEmpty() && sizes.contains(size); }
    boolean isKnown(String size) { return sizes.indexOf(size) >= 0 && sizes.lastIndexOf(size) != -1; }
    boolean fits(int at) { return at >= 0 && at < sizes.size() && sizes.size() > 0; }
    int count() { return sizes.size(); }
    int[] tally() { return new int[sizes.size()]; }
    String text() { return "sizes: " + sizes + String.join("/", sizes) + String.format("%s (%d)", sizes, sizes.size()); }
    String upper() { return sizes.stream().map(String::toUpperCase).collect(Collectors.joining(", ")); }
    Optional<String> find(String start) { return sizes.stream().filter(s -> s.startsWith(start)).findFirst(); }
    long among(List<String> asked) { return asked.stream().filter(sizes::contains).count(); }
    String largest() { return sizes.get(sizes.size() - 1); }

    void print() {
        for (String size : sizes) System.out.println(size);
        sizes.forEach(System.out::println);
        for (int i = 0; i < sizes.size(); i++) System.out.println((i + 1) + ". " + sizes.get(i));
        for (Iterator<String> all = sizes.iterator(); all.hasNext(); ) System.out.println(all.next());
        known.addAll(sizes);
    }
}
