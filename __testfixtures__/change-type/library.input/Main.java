import java.util.function.Supplier;

/** Fills a {@link StringBuffer}; a StringBuffer is what {@link #fill(StringBuffer, int)} takes. */
public class Main {
    static <T extends Supplier<StringBuffer>> StringBuffer[] all(T source) {
        return new StringBuffer[] {source.get()};
    }

    static java.lang.StringBuffer fill(Object target, int StringBuffer) {
        return target instanceof StringBuffer buffer ? buffer.append(StringBuffer) : (StringBuffer) null;
    }

    public static void main(String[] args) {
        Supplier<StringBuffer> source = StringBuffer::new;
        System.out.println(fill(all(source)[0], 1) + " " + StringBuffer.class.isInstance(source.get()));
    }
}
