public class Main {
    static int calls;
    static int next() { return ++calls; }
    static void print(Object value) { System.out.println(value); }

    static class Word extends Text {
        Word() { super("word"); }
        Text initial() { return head(size() - 3); }
    }

    public static void main(String[] args) {
        int n = 3_000_000;
        Text text = new Text("abcdef");
        print(text.count());
        print(text.head(next() + 3).head(2));
        print(new Word().initial());
        print(Text.pause(n));
        print(Text.millis(n + 1));
        print(2 * Text.twice(n));
        print(Text.show(null));
        print(Text.show("abc"));
        print(Text.show(new char[0]).startsWith("[C"));
        print(String.valueOf(Text.present(new char[0])).startsWith("[C"));
        print(Text.distance(Integer.MIN_VALUE));
        print(Text.checked("a").length());
        print(Text.list() + Text.list(next(), next()) + Text.list(new Object[4]));
        java.util.function.IntSupplier size = text::size;
        print(size.getAsInt());
    }
}
