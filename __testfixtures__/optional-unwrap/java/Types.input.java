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
        return city.isPresent() ? city.get().length() : null;
    }

    long unboxed(Optional<Integer> count) {
        return count.isPresent() ? count.get() : null;
    }

    Object promotedInside(Optional<Integer> count, boolean exact) {
        return count.isPresent() ? (exact ? count.get() : 0.5) : null;
    }

    Number wildcard(Optional<? extends Number> count) {
        return count.isPresent() ? count.get() : null;
    }

    Double wildcardMapped(Optional<? extends Number> count) {
        return count.isPresent() ? count.get().doubleValue() : null;
    }

    Object raw(Optional city) {
        return city.isPresent() ? city.get() : null;
    }

    String cast(Optional<Object> thing) {
        return thing.isPresent() ? (String) thing.get() : (String) null;
    }

    List<String> genericMethod(Optional<String> city) {
        return city.isPresent() ? List.of(city.get()) : null;
    }

    List<String> diamond(Optional<List<String>> cities) {
        return cities.isPresent() ? new ArrayList<>(cities.get()) : null;
    }

    List<Object> typeArguments(Optional<String> city) {
        return city.isPresent() ? List.<Object>of(city.get()) : null;
    }

    String overloadKept(Optional<String> city) {
        return describe(city.isPresent() ? city.get().length() : null);
    }

    String voidOverload(Optional<String> city) {
        return accept(city, each -> each.isPresent() ? each.get() : null);
    }

    List<String> noVoidOverload(Optional<String> city) {
        return Stream.of(city).map(each -> each.isPresent() ? each.get() : null).toList();
    }

    List<Object> needsTarget(Optional<String> city) {
        return city.isPresent() ? Collections.singletonList(city.get()) : null;
    }

    List<String> diamondNeedsTarget(Optional<Integer> size) {
        return size.isPresent() ? new ArrayList<>(size.get()) : null;
    }

    List<Number> wildcardInGenericMethod(Optional<? extends Number> count) {
        return count.isPresent() ? List.of(count.get()) : null;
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
