package shop;

public class Goods {
    public int price(int count) {
        return 2 * count;
    }
}
