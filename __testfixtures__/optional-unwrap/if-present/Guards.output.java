import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

class Guards {
    List<Object> plain(Optional<String> city) {
        List<Object> log = new ArrayList<>();
        // only known cities count
        city.ifPresent(name -> {
            log.add(name);
            log.add("""
                seen
                  twice""");
        });
        return log;
    }

    List<Object> fromUnwrap(Optional<String> from, Optional<String> to) {
        List<Object> log = new ArrayList<>();
        from.ifPresent(origin -> {
            to.ifPresent(destination -> log.add(origin + destination));
        });
        return log;
    }

    String widerType(Optional<String> city) {
        StringBuilder log = new StringBuilder();
        city.ifPresent((Object name) -> {
            log.append(describe(name));
        });
        return log.toString();
    }

    List<Object> jumpsStayInside(Optional<List<String>> cities) {
        List<Object> log = new ArrayList<>();
        cities.ifPresent(names -> {
            for (String name : names) {
                if (name.isEmpty()) continue;
                log.add(name);
                break;
            }
        });
        return log;
    }

    List<Object> catchesItself(Optional<File> file) throws IOException {
        List<Object> log = new ArrayList<>();
        file.ifPresent(found -> {
            try {
                log.add(found.getCanonicalFile().getName());
            } catch (IOException e) {
                log.add("failed");
            }
        });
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
