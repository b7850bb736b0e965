package sales;

import java.util.ArrayList;
import java.util.List;
import shop.Item;

/** A {@link Basket} holds {@link Item}s. */
public class Basket {
    public static final int LIMIT = 3;

    public enum State { OPEN }

    public class Line {}

    private final List<Item> items = new ArrayList<>();

    public Basket() {}

    public static Basket empty() {
        return new Basket();
    }

    public Basket add(Item item) {
        items.add(item);
        return Basket.this;
    }

    public int size() {
        return items.size();
    }
}
