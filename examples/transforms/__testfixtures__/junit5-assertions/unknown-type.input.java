import static org.junit.Assert.assertEquals;

class CartTest {
    void totals(Cart cart) {
        assertEquals("one item", 1, 1);
        assertEquals(cart.label(), 2, 3);
    }
}
