import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Supplier;

class Forms {
    Optional<String> held = Optional.of("held");
    String last = "old";

    String doubleNegation(Optional<String> city) {
        return city.orElse(null);
    }

    String comparedWithFalse(Optional<String> city) {
        return city.orElse(null);
    }

    String comparedFromTheLeft(Optional<String> city) {
        return city.orElse(null);
    }

    String withSupplier(Optional<String> city) {
        return city.orElse(null);
    }

    String tight(Optional<String> city) {
        return city.orElse(null);
    }

    String withAndWithoutThis() {
        return this.held.orElse(null);
    }

    String chain(boolean abroad, Optional<String> city) {
        if (abroad) {
            return "abroad";
        } else {
            return city.orElse(null);
        }
    }

    String chainFallingThrough(boolean abroad, Optional<String> city) {
        if (abroad) {
            return "abroad";
        } else {
            // nowhere
        return city.orElse(null);
        }
    }

    String elseStaysWithItsIf(boolean abroad, Optional<String> city) {
        if (abroad)
            last = city.orElse(null);
        else last = "home";
        return last;
    }

    String labelled(Optional<String> city) {
        lookup:
        return city.orElse(null);
    }

    String inLambda(Optional<String> city) {
        Supplier<String> later = () -> {
            return city.orElse(null);
        };
        return later.get();
    }

    String inSwitch(int zone, Optional<String> city) {
        return switch (zone) {
            case 0 -> city.orElse(null);
            default -> {
                yield city.map(value -> value.trim()).orElse(null);
            }
        };
    }

    String declaredBlank(Optional<String> city) {
        final String name = city.orElse(null);
        return name;
    }

    String declaredLast(Optional<String> city) {
        String prefix = "in ", name = city.orElse(null);
        return prefix + name;
    }

    String resetFirst(String name, Optional<String> city) {
        name = city.orElse(null);
        return name;
    }

    String intoArray(Optional<String> city) {
        String[] names = {"old"};
        names[0] = city.orElse(null);
        return names[0];
    }

    String several(Optional<String> from, Optional<String> to) {
        return from.map(value -> value.trim()).orElse(null) + "-" + to.map(value -> value.trim()).orElse(null);
    }

    String nested(Optional<String> from, Optional<String> to) {
        return from.map(value2 -> to.map(value -> value2 + value).orElse(null)).orElse(null);
    }

    String optionalOfOptional(Optional<Optional<String>> city) {
        return city.map(value -> value.orElse(null)).orElse(null);
    }

    String becomesEffectivelyFinal(Optional<String> from, Optional<String> to) {
        String origin = from.orElse(null);
        return to.map(value -> origin + value).orElse(null);
    }

    String bounded(Optional<? extends Optional<String>> box) {
        var city = box.get();
        return city.orElse(null);
    }
}
