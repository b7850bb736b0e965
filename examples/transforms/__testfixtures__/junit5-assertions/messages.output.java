import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import org.junit.jupiter.api.Assertions;

class CartTest {
    void totals(int count, double price) {
        assertEquals(1, count, "one item");
        assertEquals(2.5, price, 0.01);
        assertEquals(2.5, price, 0.01, "price");
        assertEquals("a", "b");
        Assertions.assertTrue(count > 0, "count " + count);
        fail("not yet");
    }
}
