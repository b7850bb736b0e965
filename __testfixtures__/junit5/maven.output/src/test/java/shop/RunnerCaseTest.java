package shop;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

public class RunnerCaseTest {
    private int count;

    @BeforeEach
    public void setUp() throws Exception {
        count++;
    }

    @Test
    public void annotated() {
        assertEquals(1, count, "set up once");
    }

    public void testOnlyNamed() {
        fail("the runner passes over this");
    }
}
