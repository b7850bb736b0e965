package shop;

/** Ask {@link #price(int)}, not {@link #cost(String)}. */
public interface Priced {
    int price(int count);

    default int cost(String count) {
        return price(Integer.parseInt(count));
    }
}
