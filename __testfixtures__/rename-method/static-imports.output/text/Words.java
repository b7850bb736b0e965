package text;

public class Words {
    public static String clean(String text) {
        return text.trim();
    }

    public static String trim(String text, int length) {
        return clean(text).substring(0, length);
    }
}
