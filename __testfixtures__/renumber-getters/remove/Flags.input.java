import java.util.*;

class Flags {
    private static final int HIDDEN = 1;
    private final Set<String> raised = new HashSet<>();
    private final List<String> flags = Arrays.asList("locked", "hidden", "read_only");

    boolean isLocked() {
        return raised.contains(flags.get(0));
    }

    /** Whether lists leave it out. */
    boolean isHidden() {
        return raised.contains(flags.get(HIDDEN));
    }

    boolean isReadOnly() {
        return raised.contains(flags.get(2));
    }
}
