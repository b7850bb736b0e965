import java.util.*;

class Codecs {
    static final Map<String, String> ALL = new HashMap<>();

    static String register(String name) { return ALL.put(name, name); }

    static Optional<String> find(String name) { return Optional.ofNullable(ALL.get(name)); }
}

class Archives {
    static { Codecs.register("zip"); }

    static String archive(String name) { return Codecs.find(name).orElse(null); }
}

class Images {
    static final String REPLACED = Codecs.register("png");

    static String image(String name) { return Codecs.find(name).orElse(null); }
}

class Sounds {
    static final List<String> NAMES = List.of("wav");
}

class StaticInitializer {
    String all() { return Archives.archive("zip") + Images.image("png") + Codecs.find("wav").orElse(null); }
}
