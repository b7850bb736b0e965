import java.util.*;

class Guarded {
    private List<String> modes;

    List<String> getModes() {
        if (modes == null) {
            modes = new ArrayList<>();
            modes.add("off");
            modes.add("eco");
            modes.add("full");
        }
        return modes;
    }

    String getFull() { return getModes().get(2); }
}

class Early {
    private static List<String> modes;

    static List<String> modes() {
        if (modes != null) return modes;
        modes = List.of("off", "eco", "full");
        return modes;
    }

    String getFull() { return modes().get(2); }
}

class Locked {
    private volatile List<String> modes;

    private void load() {
        if (modes == null) {
            synchronized (this) {
                if (modes == null) modes = List.of("off", "eco", "full");
            }
        }
    }

    String getFull() { load(); return modes.get(2); }
}
