package depot;

import java.util.Optional;

public class Codes {
    public static Optional<String> parse(String text, int radix) {
        return Optional.ofNullable(text).map(digits -> digits + "/" + radix);
    }
}
