package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass(name = "[{0}]")
@MethodSource("data")
public class SquaresTest {
    @Parameter(0) public int root;
    @Parameter(1) public int square;

    public static Object[][] data() {
        return new Object[][] {{2, 4}, {3, 9}};
    }

    @Test
    public void squares() {
        assertEquals(square, root * root);
    }
}
