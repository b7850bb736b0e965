package shop;

import junit.framework.TestCase;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

@RunWith(JUnit4.class)
public class RunnerCaseTest extends TestCase {
    private int count;

    @Before
    @Override
    public void setUp() throws Exception {
        super.setUp();
        count++;
    }

    @Test
    public void annotated() {
        assertEquals("set up once", 1, count);
    }

    public void testOnlyNamed() {
        fail("the runner passes over this");
    }
}
