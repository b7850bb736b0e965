package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass(name = "[{0}]")
@MethodSource("labels")
@Timeout(value = LabelsTest.SECONDS, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public class LabelsTest {
    static final int SECONDS = 30;

    @Parameter(0)
    public String label;

    public static Object[] labels() {
        return new Object[] {"", "tea"};
    }

    @Test
    public void isTrimmed() {
        assertEquals(label, label.trim());
    }
}
