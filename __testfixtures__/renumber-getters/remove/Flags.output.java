import java.util.*;

class Flags {
    private final Set<String> raised = new HashSet<>();
    private final List<String> flags = Arrays.asList("locked", "read_only");

    boolean isLocked() {
        return raised.contains(flags.get(0));
    }

    boolean isReadOnly() {
        return raised.contains(flags.get(1));
    }
}
