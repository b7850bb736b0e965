package shop;

import java.util.ArrayList;
import java.util.List;

/** A {@link Cart} holds {@link Item}s. */
public class Cart {
    public static final int LIMIT = 3;

    public enum State { OPEN }

    public class Line {}

    private final List<Item> items = new ArrayList<>();

    public Cart() {}

    public static Cart empty() {
        return new Cart();
    }

    public Cart add(Item item) {
        items.add(item);
        return Cart.this;
    }

    public int size() {
        return items.size();
    }
}
