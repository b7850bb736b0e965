package shop;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

import static org.junit.jupiter.api.Assertions.assertThrows;

public class RowsTest {
    private String text;

    private void initializeRowsTest(int length, String letter) {
        text = letter + length;
    }

    public static List<Object[]> rows() {
        List<Object[]> rows = new ArrayList<>();
        for (int length = 0; length < 3; length++) rows.add(new Object[] {length, "a"});
        return rows;
    }

    @ParameterizedTest(allowZeroInvocations = true)
    @MethodSource("rows")
    public void noNumber(int lengthArgument, String letterArgument) {
        initializeRowsTest(lengthArgument, letterArgument);
        assertThrows(NumberFormatException.class, () -> Integer.parseInt(text));
    }
}
