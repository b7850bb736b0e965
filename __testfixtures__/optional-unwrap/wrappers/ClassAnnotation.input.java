import java.util.Optional;

public class ClassAnnotation {
    @interface Cached { }

    interface Store { Optional<String> load(int id); }

    @Cached
    static class Names {
        Store store;

        String name(int id) { return store.load(id).orElse(null); }
    }

    static String first(Names names) { return names.name(1); }
}
