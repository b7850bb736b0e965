package shop;

/** Ask {@link #cost(int)}, not {@link #cost(String)}. */
public interface Priced {
    int cost(int count);

    default int cost(String count) {
        return cost(Integer.parseInt(count));
    }
}
