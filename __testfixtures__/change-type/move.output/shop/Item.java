package shop;

import sales.Basket;

public class Item {
    public Basket into(Basket cart) {
        return cart.add(this);
    }
}
