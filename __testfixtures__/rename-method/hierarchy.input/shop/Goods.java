package shop;

public class Goods {
    public int cost(int count) {
        return 2 * count;
    }
}
