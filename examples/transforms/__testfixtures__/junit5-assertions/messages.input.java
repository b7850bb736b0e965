import static org.junit.Assert.assertEquals;
import static org.junit.Assert.fail;

import org.junit.Assert;

class CartTest {
    void totals(int count, double price) {
        assertEquals("one item", 1, count);
        assertEquals(2.5, price, 0.01);
        assertEquals("price", 2.5, price, 0.01);
        assertEquals("a", "b");
        Assert.assertTrue("count " + count, count > 0);
        fail("not yet");
    }
}
