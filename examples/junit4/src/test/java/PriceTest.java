import static org.junit.Assert.assertEquals;

import java.math.BigDecimal;
import org.junit.Test;

public class PriceTest {
    @Test
    public void keepsCents() {
        assertEquals("the scale", 2, new BigDecimal("9.90").scale());
    }

    @Test(expected = NumberFormatException.class)
    public void refusesWords() {
        new BigDecimal("free");
    }
}
