package station;

import depot.Siding;
import depot.Yard;
import java.util.List;
import java.util.function.UnaryOperator;

/** Asks {@link Yard#linked(String)}. */
class Office {
    final Yard yard = new Siding();
    int calls;

    List<Object> inlined(String name) {
        UnaryOperator<String> reference = yard::referenced;
        return List.of(yard.get(), yard.promised(name), yard.referenced(name), reference.apply(name), yard.linked(name));
    }

    List<Object> left(String name) throws Exception {
        return List.of(
                yard.overridden(name),
                yard.secret(name),
                yard.swapped("a" + ++calls, "b" + ++calls),
                yard.shown(name),
                yard.shielded(
                        name), // jvmshift-ignore
                yard.widened(name),
                yard.declaring(name),
                yard.locked(name),
                yard.trimming(name));
    }
}
