import java.util.Optional;

class Receivers {
    static final Optional<String> HOME = Optional.of("home");

    record Stop(Optional<String> platform) { }

    record Guess(Optional<String> platform) {
        public Optional<String> platform() { return Optional.of("p" + ++asked); }
    }

    static final class Ticket {
        private final Optional<String> seat = Optional.of("12a");
        Optional<String> seat() { return seat; }
    }

    static int asked;
    volatile Optional<String> shared = Optional.of("shared");
    Optional<String> current = Optional.of("first");
    String nickname = "nick";

    Optional<String> current() { return current; }
    private Optional<String> nickname() { return Optional.ofNullable(nickname); }
    private Optional<String> counted() { return Optional.of("call " + ++asked); }
    private String advance() { current = Optional.of("second"); return ">"; }

    String constant() {
        return Receivers.HOME.orElse(null);
    }

    String element(Optional<String> city, int index) {
        Optional<?>[] cities = {city, HOME};
        return "" + cities[index].orElse(null);
    }

    String component(Optional<String> platform) {
        Stop stop = new Stop(platform);
        return stop.platform().orElse(null);
    }

    String getterOfFinalClass() {
        Ticket ticket = new Ticket();
        return ticket.seat().orElse(null);
    }

    String wrapsField() {
        return nickname().orElse(null);
    }

    String readTwice() {
        return current.map(value -> value.substring(value.length() - 1)).orElse(null);
    }

    String writtenAccessor() {
        Guess guess = new Guess(HOME);
        return guess.platform().isPresent() ? guess.platform().get() : null;
    }

    String overridable() {
        return current().isPresent() ? current().get() : null;
    }

    String counting() {
        return counted().isPresent() ? counted().get() : null;
    }

    String volatileField() {
        return shared.isPresent() ? shared.get() : null;
    }

    String stepping(Optional<String> city) {
        Optional<?>[] cities = {city, HOME};
        int index = 0;
        return "" + (cities[index++].isPresent() ? cities[index++].get() : null);
    }

    String changedBeforeRead() {
        return current.isPresent() ? advance() + current.get() : null;
    }

    String readLater() {
        return current.isPresent() ? HOME.map(home -> current.get()).toString() : null;
    }

    String targetComesFirst() {
        String[] slots = new String[2];
        if (current.isPresent()) slots[advance().length()] = current.get();
        else slots[advance().length()] = null;
        return slots[1];
    }
}
