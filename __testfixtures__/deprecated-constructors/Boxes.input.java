import java.util.List;
import java.util.function.Function;

class Boxes {
    private final Integer retries = new Integer(3);

    Object[] all(String text, double ratio, Double boxed, char letter) {
        return new Object[] {
            new Boolean(text),
            new Character(letter),
            new java.lang.Short((short) 1),
            new Float(0.25),
            new Float(-ratio),
            new Float(ratio > 1 ? boxed : boxed),
            new Float(new Double(text)),
            new Float(7L),
            new /* as stored */ Long(text),
        };
    }

    void validate(String text) {
        new Double(text);
    }

    boolean isThree() {
        return retries != null && retries == 3;
    }

    Function<String, Integer> parser() {
        return Integer::new;
    }

    void count(java.util.IdentityHashMap<Object, Integer> counts) {
        counts.put(this, new Integer(1));
    }

    void discard(List<Integer> ids) {
        ids.remove(new
            Integer(0));
    }
}
