import static text.Words.trim;

class Title {
    static String of(String text) {
        return trim(text);
    }
}
