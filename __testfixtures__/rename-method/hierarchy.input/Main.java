import java.util.function.IntUnaryOperator;
import shop.*;

/** @see Goods#cost */
public class Main {
    static class Tax {
        int cost(int count) {
            return -count;
        }
    }

    enum Size implements Priced {
        SMALL {
            @Override
            public int cost(int count) {
                return count;
            }
        }
    }

    public static void main(String[] args) {
        Goods used = new Goods() {
            @Override
            public int cost(int count) {
                return super.cost(count) - 1;
            }
        };
        Priced free = count -> 0;
        IntUnaryOperator cost = new Book()::cost;
        System.out.println(used.cost(2) + " " + free.cost(1) + " " + cost.applyAsInt(3));
        System.out.println(new Book().cost("4") + " " + new Tax().cost(5) + " " + Size.SMALL.cost(6));
    }
}
