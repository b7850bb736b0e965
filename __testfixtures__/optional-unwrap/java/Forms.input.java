import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Supplier;

class Forms {
    Optional<String> held = Optional.of("held");
    String last = "old";

    String doubleNegation(Optional<String> city) {
        return !(!(city.isPresent())) ? (city.get()) : (null);
    }

    String comparedWithFalse(Optional<String> city) {
        if (city.isPresent() == false) {
            return null;
        } else {
            return city.orElseThrow();
        }
    }

    String comparedFromTheLeft(Optional<String> city) {
        return true != city.isEmpty() ? city.get() : null;
    }

    String withSupplier(Optional<String> city) {
        return city.isPresent() ? city.orElseThrow(NoSuchElementException::new) : null;
    }

    String tight(Optional<String> city) {
        return!city.isPresent()?null:city.get();
    }

    String withAndWithoutThis() {
        return this.held.isPresent() ? held.get() : null;
    }

    String chain(boolean abroad, Optional<String> city) {
        if (abroad) {
            return "abroad";
        } else if (city.isPresent()) {
            return city.get();
        } else {
            return null;
        }
    }

    String chainFallingThrough(boolean abroad, Optional<String> city) {
        if (abroad) {
            return "abroad";
        } else if (city.isPresent()) {
            return city.get();
        }
        return null; // nowhere
    }

    String elseStaysWithItsIf(boolean abroad, Optional<String> city) {
        if (abroad)
            if (city.isPresent()) last = city.get();
            else last = null;
        else last = "home";
        return last;
    }

    String labelled(Optional<String> city) {
        lookup:
        if (city.isPresent()) return city.get();
        return null;
    }

    String inLambda(Optional<String> city) {
        Supplier<String> later = () -> {
            if (city.isEmpty()) return null;
            return city.get();
        };
        return later.get();
    }

    String inSwitch(int zone, Optional<String> city) {
        return switch (zone) {
            case 0 -> city.isPresent() ? city.get() : null;
            default -> {
                if (city.isPresent()) yield city.get().trim();
                yield null;
            }
        };
    }

    String declaredBlank(Optional<String> city) {
        final String name;
        if (city.isPresent()) {
            name = city.get();
        } else {
            name = null;
        }
        return name;
    }

    String declaredLast(Optional<String> city) {
        String prefix = "in ", name = null;
        if (city.isPresent()) name = city.get();
        return prefix + name;
    }

    String resetFirst(String name, Optional<String> city) {
        name = null;
        if (city.isPresent()) name = city.get();
        return name;
    }

    String intoArray(Optional<String> city) {
        String[] names = {"old"};
        if (city.isPresent()) names[0] = city.get();
        else names[0] = null;
        return names[0];
    }

    String several(Optional<String> from, Optional<String> to) {
        return (from.isPresent() ? from.get().trim() : null) + "-" + (to.isPresent() ? to.get().trim() : null);
    }

    String nested(Optional<String> from, Optional<String> to) {
        if (from.isPresent()) {
            if (to.isPresent()) {
                return from.get() + to.get();
            }
            return null;
        }
        return null;
    }

    String optionalOfOptional(Optional<Optional<String>> city) {
        return city.isPresent() ? (city.get().isPresent() ? city.get().get() : null) : null;
    }

    String becomesEffectivelyFinal(Optional<String> from, Optional<String> to) {
        String origin = null;
        if (from.isPresent()) {
            origin = from.get();
        }
        return to.isPresent() ? origin + to.get() : null;
    }

    String bounded(Optional<? extends Optional<String>> box) {
        var city = box.get();
        return city.isPresent() ? city.get() : null;
    }
}
