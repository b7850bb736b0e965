import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

class Types {
    Integer boxed(Optional<String> city) {
        return city.map(value -> value.length()).orElse(null);
    }

    long unboxed(Optional<Integer> count) {
        return count.orElse(null);
    }

    Object promotedInside(Optional<Integer> count, boolean exact) {
        return count.map(value -> exact ? value : 0.5).orElse(null);
    }

    Number wildcard(Optional<? extends Number> count) {
        return count.orElse(null);
    }

    Double wildcardMapped(Optional<? extends Number> count) {
        return count.map(value -> value.doubleValue()).orElse(null);
    }

    Object raw(Optional city) {
        return city.orElse(null);
    }

    String cast(Optional<Object> thing) {
        return thing.map(value -> (String) value).orElse(null);
    }

    List<String> genericMethod(Optional<String> city) {
        return city.map(value -> List.of(value)).orElse(null);
    }

    List<String> diamond(Optional<List<String>> cities) {
        return cities.map(value -> new ArrayList<>(value)).orElse(null);
    }

    List<Object> typeArguments(Optional<String> city) {
        return city.map(value -> List.<Object>of(value)).orElse(null);
    }

    String overloadKept(Optional<String> city) {
        return describe(city.map(value -> value.length()).orElse(null));
    }

    String voidOverload(Optional<String> city) {
        return accept(city, each -> (each.orElse(null)));
    }

    List<String> noVoidOverload(Optional<String> city) {
        return Stream.of(city).map(each -> each.orElse(null)).toList();
    }

    List<Object> needsTarget(Optional<String> city) {
        return city.isPresent() ? Collections.singletonList(city.get()) : null;
    }

    List<String> diamondNeedsTarget(Optional<Integer> size) {
        return size.isPresent() ? new ArrayList<>(size.get()) : null;
    }

    List<Number> wildcardInGenericMethod(Optional<? extends Number> count) {
        return count.map(value -> List.of(value)).orElse(null);
    }

    Optional<Class<?>> capturedOnTheWay(Optional<Object> thing) {
        Class<?>[] classes = {String.class};
        return thing.isPresent() ? Optional.of(classes[thing.get() == null ? 1 : 0]) : null;
    }

    String lambda(Optional<String> city) {
        Supplier<String> later = city.isPresent() ? () -> "in " + city.get() : null;
        return later == null ? "none" : later.get();
    }

    String rawMapped(Optional city) {
        return city.isPresent() ? city.get().toString() : null;
    }

    Integer primitiveOptional(int count) {
        OptionalInt some = OptionalInt.of(count);
        return some.isPresent() ? some.getAsInt() : null;
    }

    String castChoosesOverload(Optional<String> city) {
        return describe(city.isPresent() ? city.get() : (Object) null);
    }

    Integer castUnboxes(Optional<String> city) {
        return city.isPresent() ? city.get().length() : (Integer) null;
    }

    Object besideNumber(boolean known, Optional<Integer> count) {
        return known ? 1L : count.isPresent() ? count.get() : null;
    }

    Object switchWithoutTarget(int zone, Optional<Integer> count) {
        var result = switch (zone) {
            case 0 -> 0;
            default -> {
                if (count.isPresent()) yield count.get();
                yield null;
            }
        };
        return result;
    }

    Short narrowedConstants(Optional<Integer> count) {
        if (count.isEmpty()) return null;
        return switch (count.get()) {
            case 0 -> 1;
            default -> 2;
        };
    }

    private static <T> String accept(T subject, Consumer<T> action) { return "consumer"; }
    private static <T> String accept(T subject, Function<T, String> function) { return function.apply(subject); }
    private static String describe(Object any) { return "object"; }
    private static String describe(String text) { return "text"; }
    private static String describe(int number) { return "number"; }
}
