package shop;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

@RunWith(Parameterized.class)
public class RowsTest {
    private final String text;

    public RowsTest(int length, String letter) {
        text = letter + length;
    }

    @Parameterized.Parameters
    public static List<Object[]> rows() {
        List<Object[]> rows = new ArrayList<>();
        for (int length = 0; length < 3; length++) rows.add(new Object[] {length, "a"});
        return rows;
    }

    @Test(expected = NumberFormatException.class)
    public void noNumber() {
        Integer.parseInt(text);
    }
}
