import java.util.Optional;
import java.util.function.Function;

class NoUnwraps {
    static class Cell {
        boolean isEmpty() { return false; }
        String get() { return "cell"; }
    }

    Optional<String> city = Optional.of("field");

    String lookAlike() {
        Cell cell = new Cell();
        return cell.isEmpty() ? null : cell.get();
    }

    String otherDefault(Optional<String> city) {
        return city.isPresent() ? city.get() : "";
    }

    String valueUnused(Optional<String> city) {
        return city.isPresent() ? "somewhere" : null;
    }

    String wrongWayRound(Optional<String> city) {
        return city.isPresent() ? null : city.get();
    }

    String furtherCondition(boolean abroad, Optional<String> city) {
        return abroad && city.isPresent() ? city.get() : null;
    }

    String returnsForTheOuterIfToo(boolean abroad, Optional<String> city) {
        if (abroad)
            if (city.isPresent()) return city.get();
        return null;
    }

    String earlierBranchFallsThrough(boolean abroad, Optional<String> city) {
        if (abroad) {
            this.city = city;
        } else if (city.isPresent()) {
            return city.get();
        }
        return null;
    }

    String parameterHidesField(Optional<String> city) {
        return this.city.isPresent() ? city.get() : null;
    }

    String lambdaHidesField() {
        return city.isPresent() ? apply(city -> city.get()) : null;
    }

    String twoTargets(Optional<String> city) {
        String from = "a", to = "b";
        if (city.isPresent()) from = city.get();
        else to = null;
        return from + to;
    }

    String appends(Optional<String> city) {
        String name = "in ";
        if (city.isPresent()) name += city.get();
        else name += null;
        return name;
    }

    String assignedMeanwhile(Optional<String> city) {
        String name = null;
        name = "fallback";
        if (city.isPresent()) name = city.get();
        return name;
    }

    private static String apply(Function<Optional<String>, String> function) {
        return function.apply(Optional.of("argument"));
    }
}
