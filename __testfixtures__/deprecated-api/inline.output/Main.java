import java.time.Duration;
import java.util.Objects;

import static java.util.Objects.requireNonNull;

public class Main {
    static int calls;
    static int next() { return ++calls; }
    static void print(Object value) { System.out.println(value); }

    static class Word extends Text {
        Word() { super("word", 1); }
        Text initial() { return this.cut(0, length() - 3); }
    }

    public static void main(String[] args) {
        int n = 3_000_000;
        Text text = new Text("abcdef", 1);
        print(text.length());
        print(text.cut(0, next() + 3).cut(0, 2));
        print(new Word().initial());
        print(Duration.ofMillis(n));
        print((long) (n + 1) * 1000);
        print(2 * (n + n));
        print(String.valueOf((Object) null));
        print(String.valueOf("abc"));
        print(String.valueOf((Object) (new char[0])).startsWith("[C"));
        print(String.valueOf(Objects.requireNonNull((Object) (new char[0]))).startsWith("[C"));
        print(Math.abs((long) Integer.MIN_VALUE));
        print(requireNonNull("a").length());
        print(Text.join(",") + Text.join(",", next(), next()) + Text.join(",", new Object[4]));
        java.util.function.IntSupplier size = text::length;
        print(size.getAsInt());
    }
}
