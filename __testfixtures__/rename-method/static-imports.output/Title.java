import static text.Words.clean;

class Title {
    static String of(String text) {
        return clean(text);
    }
}
