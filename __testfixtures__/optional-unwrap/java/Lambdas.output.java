import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;

class Lambdas {
    final String suffix;
    final String label;
    String value = "field";
    int count;

    Lambdas() {
        Optional<String> seed = Optional.of("seed");
        suffix = "!";
        label = seed.map(value -> value + suffix).orElse(null);
    }

    String unrelatedField(Optional<String> city) {
        return city.map(value -> value + this.value).orElse(null);
    }

    String fieldInUse(Optional<String> city) {
        return city.map(value2 -> value2 + value).orElse(null);
    }

    String beingDeclared(Optional<String> city) {
        String value = city.map(value2 -> value2.trim()).orElse(null);
        return value;
    }

    String declaredLater(Optional<String> city) {
        String name = city.map(value3 -> value3.trim()).orElse(null);
        String value = name + "?", value2 = value + "?";
        return value2;
    }

    Object declaredInside(Optional<List<String>> cities) {
        return cities.map(value2 -> value2.stream().anyMatch(value -> value.isEmpty())).orElse(null);
    }

    String patternVariable(Optional<Object> thing, Object other) {
        if (!(other instanceof String text)) return "none";
        return thing.map(value -> value instanceof String name ? name + text : text).orElse(null);
    }

    String receiverReassigned(Optional<String> city) {
        city = city.filter(name -> !name.isEmpty());
        return city.map(value -> value.trim()).orElse(null);
    }

    String fieldAssigned(Optional<String> city) {
        return city.map(value -> value + ++count).orElse(null);
    }

    String readLater(Optional<String> city, List<String> ends) {
        return city.map(value -> ends.stream().map(end -> value + end).toList().toString()).orElse(null);
    }

    String readAsStatement(Optional<String> city) {
        return city.isPresent() ? run(() -> city.get()) : null;
    }

    URI checkedConstructor(Optional<String> address) throws Exception {
        return address.isPresent() ? new URI(address.get().trim()) : null;
    }

    String caught(Optional<File> file) {
        try {
            return file.isPresent() ? file.get().getCanonicalFile().getName() : null;
        } catch (IOException e) {
            return "failed";
        }
    }

    String caughtFromSupplier(Optional<String> city) {
        try {
            return city.isPresent() ? city.orElseThrow(IOException::new) : null;
        } catch (IOException e) {
            return "failed";
        }
    }

    String loopVariable(Optional<String> city) {
        String all = "";
        for (int index = 0; index < 2; index++) all += city.isPresent() ? city.get() + index : null;
        return all;
    }

    String assignsLocal(Optional<String> city) {
        String seen;
        return city.isPresent() ? (seen = city.get()).trim() : null;
    }

    String declaredFurtherUp(Optional<String> city) {
        String name = null;
        count++;
        if (city.isPresent()) name = city.get();
        return name;
    }

    String nullIsSeen(Optional<String> city) {
        value = null;
        if (city.isPresent()) value = city.get() + value;
        return value;
    }

    private static String run(Runnable action) {
        action.run();
        return "ran";
    }
}
