import java.util.function.Supplier;

/** Fills a {@link StringBuilder}; a StringBuffer is what {@link #fill(StringBuilder, int)} takes. */
public class Main {
    static <T extends Supplier<StringBuilder>> StringBuilder[] all(T source) {
        return new StringBuilder[] {source.get()};
    }

    static java.lang.StringBuilder fill(Object target, int StringBuffer) {
        return target instanceof StringBuilder buffer ? buffer.append(StringBuffer) : (StringBuilder) null;
    }

    public static void main(String[] args) {
        Supplier<StringBuilder> source = StringBuilder::new;
        System.out.println(fill(all(source)[0], 1) + " " + StringBuilder.class.isInstance(source.get()));
    }
}
