import java.util.*;

class Reported {
    static final int OPEN = 1;
    private static final int SHARED = 1;
    private final List<String> cells = new ArrayList<>(List.of("a", "b", "c", "d"));
    private final List<String> others = List.of("x", "y");

    String at(int i) { return cells.get(i + 1); }
    String open() { return cells.get(OPEN); }
    String shared() { return cells.get(SHARED) + others.get(SHARED); }
    List<String> head() { return cells.subList(0, 3); }
    List<String> rest() { return cells.subList(2, 4); }
    void rename(String name) { cells.set(3, name); }
    void drop() { cells.remove(3); }
    List<String> all() { return cells; }
    boolean isWhole() { return cells.size() == 3; }
    String joined() { return String.join(",", cells) + cells.size(); }
    String pinned() { return cells.get(1); } // jvmshift-ignore
}
