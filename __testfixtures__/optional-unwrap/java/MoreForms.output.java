import java.util.Optional;

public class MoreForms {
    public static String kept(Optional<String> o) {
        return o.orElse(null);
    }

    public static String named(Optional<String> o) {
        return o.map(word -> word.trim() + word).orElse(null);
    }

    public static Object widened(Optional<String> o) {
        if (o.isPresent()) {
            Object word = o.get();
            return String.valueOf(word);
        }
        return null;
    }

    public static String joined(Optional<String> o) {
        return "[" + o.orElse(null) + "]";
    }

    public static String guarded(Optional<String> o) {
        return o == null || o.isEmpty() ? null : o.get();
    }

    public static String tried(Optional<String> o) {
        String word;
        word = null;
        try {
            if (o.isPresent()) word = o.get();
        } finally {
            o = null;
        }
        return word;
    }
}
