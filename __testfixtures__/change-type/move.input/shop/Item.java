package shop;

public class Item {
    public Cart into(Cart cart) {
        return cart.add(this);
    }
}
