import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

class Guards {
    List<Object> plain(Optional<String> city) {
        List<Object> log = new ArrayList<>();
        final String name = city.orElse(null);
        // only known cities count
        if (name != null) {
            log.add(name);
            log.add("""
                seen
                  twice""");
        }
        return log;
    }

    List<Object> fromUnwrap(Optional<String> from, Optional<String> to) {
        List<Object> log = new ArrayList<>();
        var origin = from.isPresent() ? from.get() : null;
        if (null != origin) {
            String destination = to.orElse(null);
            if (destination != null) log.add(origin + destination);
        }
        return log;
    }

    String widerType(Optional<String> city) {
        StringBuilder log = new StringBuilder();
        Object name = city.orElse(null);
        if (name != null) {
            log.append(describe(name));
        }
        return log.toString();
    }

    List<Object> jumpsStayInside(Optional<List<String>> cities) {
        List<Object> log = new ArrayList<>();
        List<String> names = cities.orElse(null);
        if (names != null)
            for (String name : names) {
                if (name.isEmpty()) continue;
                log.add(name);
                break;
            }
        return log;
    }

    List<Object> catchesItself(Optional<File> file) throws IOException {
        List<Object> log = new ArrayList<>();
        File found = file.orElse(null);
        if (found != null) {
            try {
                log.add(found.getCanonicalFile().getName());
            } catch (IOException e) {
                log.add("failed");
            }
        }
        return log;
    }

    String usedLater(Optional<String> city) {
        String name = city.orElse(null);
        if (name != null) {
            describe(name);
        }
        return name;
    }

    String returns(Optional<String> city) {
        String name = city.orElse(null);
        if (name != null) {
            return name;
        }
        return "none";
    }

    void continues(Optional<String> city) {
        for (int round = 0; round < 2; round++) {
            String name = city.orElse(null);
            if (name != null) {
                switch (name) {
                    case "": continue;
                    default: break;
                }
            }
        }
    }

    int assigns(Optional<String> city) {
        int length = 0;
        String name = city.orElse(null);
        if (name != null) {
            length = name.length();
        }
        return length;
    }

    void throwsChecked(Optional<File> file) throws IOException {
        File found = file.orElse(null);
        if (found != null) {
            found.getCanonicalFile();
        }
    }

    void hasElse(Optional<String> city) {
        String name = city.orElse(null);
        if (name != null) {
            describe(name);
        } else {
            describe("none");
        }
    }

    private static String describe(Object any) { return "object"; }
    private static String describe(String text) { return "text"; }
}
