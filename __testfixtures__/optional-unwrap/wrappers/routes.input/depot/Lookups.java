package depot;

import java.math.BigInteger;
import java.util.Optional;

public class Lookups {
    public final Lookups self = this;

    public static String decimal(String text) {
        return Codes.parse(text, 10).orElse(null);
    }

    public Optional<BigInteger> number(int digit) {
        return Optional.of(BigInteger.valueOf(digit));
    }

    public Optional<String> between(String from, String to) {
        return Optional.of(from + ">" + to);
    }

    public String backwards(String to, String from) {
        return between(from, to).orElse(null);
    }

    public BigInteger viaField(int digit) {
        return self.number(digit).orElse(null);
    }
}
