package shop;

public class Price {
    private final long cents;

    /** @deprecated a double cannot hold cents; use {@link #Price(long)} */
    @Deprecated
    public Price(double euros) {
        this(Math.round(euros * 100));
    }

    public Price(long cents) {
        this.cents = cents;
    }

    public long getCents() {
        return cents;
    }
}
