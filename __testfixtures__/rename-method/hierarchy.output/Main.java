import java.util.function.IntUnaryOperator;
import shop.*;

/** @see Goods#price */
public class Main {
    static class Tax {
        int cost(int count) {
            return -count;
        }
    }

    enum Size implements Priced {
        SMALL {
            @Override
            public int price(int count) {
                return count;
            }
        }
    }

    public static void main(String[] args) {
        Goods used = new Goods() {
            @Override
            public int price(int count) {
                return super.price(count) - 1;
            }
        };
        Priced free = count -> 0;
        IntUnaryOperator cost = new Book()::price;
        System.out.println(used.price(2) + " " + free.price(1) + " " + cost.applyAsInt(3));
        System.out.println(new Book().cost("4") + " " + new Tax().cost(5) + " " + Size.SMALL.price(6));
    }
}
