import java.util.List;
import java.util.Optional;

class AssumePure {
    volatile Optional<String> shared = Optional.of("shared");

    Optional<String> lookUp(String key) { return Optional.ofNullable(key).filter(text -> !text.isBlank()); }

    String call(String key) {
        return lookUp(key).map(value -> value.trim()).orElse(null);
    }

    String volatileField() {
        return shared.orElse(null);
    }

    String stepping(Optional<String> city) {
        List<Optional<String>> cities = List.of(city, shared);
        int index = 0;
        return cities.get(index++).isPresent() ? cities.get(index++).get() : null;
    }
}
