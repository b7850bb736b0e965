package text;

public class Words {
    public static String trim(String text) {
        return text.trim();
    }

    public static String trim(String text, int length) {
        return trim(text).substring(0, length);
    }
}
