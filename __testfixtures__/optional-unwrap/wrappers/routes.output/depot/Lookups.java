package depot;

import java.math.BigInteger;
import java.util.Optional;

public class Lookups {
    public final Lookups self = this;

    public Optional<BigInteger> number(int digit) {
        return Optional.of(BigInteger.valueOf(digit));
    }

    public Optional<String> between(String from, String to) {
        return Optional.of(from + ">" + to);
    }
}
