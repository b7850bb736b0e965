import java.util.List;
import java.util.function.Function;

class Boxes {
    private final Integer retries = Integer.valueOf(3);

    Object[] all(String text, double ratio, Double boxed, char letter) {
        return new Object[] {
            Boolean.valueOf(text),
            Character.valueOf(letter),
            java.lang.Short.valueOf((short) 1),
            Float.valueOf((float) 0.25),
            Float.valueOf((float) (-ratio)),
            Float.valueOf((ratio > 1 ? boxed : boxed).floatValue()),
            Float.valueOf(Double.valueOf(text).floatValue()),
            Float.valueOf(7L),
             /* as stored */ Long.valueOf(text),
        };
    }

    void validate(String text) {
        Double.valueOf(text);
    }

    boolean isThree() {
        return retries != null && retries == 3;
    }

    Function<String, Integer> parser() {
        return Integer::valueOf;
    }

    void count(java.util.IdentityHashMap<Object, Integer> counts) {
        counts.put(this, Integer.valueOf(1));
    }

    void discard(List<Integer> ids) {
        ids.remove(Integer.valueOf(0));
    }
}
