package golf;

public class Cart {
    static class Basket {}

    public static int load(sales.Basket other) {
        return new Cart() == null ? 0 : other.size();
    }
}
