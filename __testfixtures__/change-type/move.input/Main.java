import java.util.List;
import shop.Cart;
import shop.Cart.State;
import shop.Item;

import static shop.Cart.LIMIT;
import static shop.Cart.*;

public class Main {
    public static void main(String[] args) {
        Cart cart = new Item().into(empty());
        Cart.Line line = cart.new Line();
        System.out.println(List.of(golf.Cart.load(cart), State.OPEN, LIMIT, Picnic.pack(null), line != null));
    }
}
