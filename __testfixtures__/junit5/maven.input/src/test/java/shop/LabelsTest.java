package shop;

import static org.junit.Assert.assertEquals;

import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Timeout;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameter;
import org.junit.runners.Parameterized.Parameters;

@RunWith(Parameterized.class)
public class LabelsTest {
    private static final int SECONDS = 30;

    @Rule
    public Timeout limit = Timeout.seconds(SECONDS);

    @Parameter
    public String label;

    @Parameters(name = "{0}")
    public static Object[] labels() {
        return new Object[] {"", "tea"};
    }

    @Test
    public void isTrimmed() {
        assertEquals(label, label.trim());
    }
}
