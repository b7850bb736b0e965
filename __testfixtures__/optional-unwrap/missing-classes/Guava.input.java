import com.google.common.base.Optional;

class Guava {
    String direct(Optional<String> city) {
        if (!city.isPresent()) {
            return null;
        }
        return city.get();
    }

    String mapped(Optional<String> key) {
        return key.isPresent() ? System.getProperty(key.get()) : null;
    }
}
