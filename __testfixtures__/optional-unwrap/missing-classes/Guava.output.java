import com.google.common.base.Optional;

class Guava {
    String direct(Optional<String> city) {
        return city.orNull();
    }

    String mapped(Optional<String> key) {
        return key.isPresent() ? System.getProperty(key.get()) : null;
    }
}
