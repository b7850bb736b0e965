package golf;

public class Cart {
    static class Basket {}

    public static int load(shop.Cart other) {
        return new Cart() == null ? 0 : other.size();
    }
}
