import java.util.List;
import sales.Basket;
import sales.Basket.State;
import shop.Item;

import static sales.Basket.*;
import static sales.Basket.LIMIT;

public class Main {
    public static void main(String[] args) {
        Basket cart = new Item().into(empty());
        Basket.Line line = cart.new Line();
        System.out.println(List.of(golf.Cart.load(cart), State.OPEN, LIMIT, Picnic.pack(null), line != null));
    }
}
