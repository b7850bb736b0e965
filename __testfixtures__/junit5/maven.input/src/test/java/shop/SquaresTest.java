package shop;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameter;
import org.junit.runners.Parameterized.Parameters;

@RunWith(Parameterized.class)
public class SquaresTest {
    @Parameter public int root;
    @Parameter(1) public int square;

    @Parameters(name = "{0}")
    public static Object[][] data() {
        return new Object[][] {{2, 4}, {3, 9}};
    }

    @Test
    public void squares() {
        assertEquals(square, root * root);
    }
}
