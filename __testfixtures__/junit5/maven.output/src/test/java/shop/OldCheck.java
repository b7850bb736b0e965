package shop;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;

import static org.junit.jupiter.api.Assertions.assertEquals;

public class OldCheck {
    private int count;
    private String testName;
    @RegisterExtension
    final BeforeEachCallback testNameRecorder = context -> this.testName = context.getRequiredTestMethod().getName();

    @BeforeEach
    protected void setUp() throws Exception {
        count = 1;
    }

    @Test
    public void testCount() {
        assertEquals(1, count, "in " + testName);
    }
}
