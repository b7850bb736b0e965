import java.util.*;

class Guarded {
    private List<String> modes;

    List<String> getModes() {
        if (modes == null) {
            modes = new ArrayList<>();
            modes.add("off");
            modes.add("full");
        }
        return modes;
    }

    String getFull() { return getModes().get(1); }
}

class Early {
    private static List<String> modes;

    static List<String> modes() {
        if (modes != null) return modes;
        modes = List.of("off", "full");
        return modes;
    }

    String getFull() { return modes().get(1); }
}

class Locked {
    private volatile List<String> modes;

    private void load() {
        if (modes == null) {
            synchronized (this) {
                if (modes == null) modes = List.of("off", "full");
            }
        }
    }

    String getFull() { load(); return modes.get(1); }
}
