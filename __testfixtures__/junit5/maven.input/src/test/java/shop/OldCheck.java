package shop;

import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestSuite;

public class OldCheck extends TestCase {
    private int count;

    public OldCheck(String name) {
        super(name);
    }

    public static void main(String[] arguments) {
        junit.textui.TestRunner.run(suite());
    }

    public static Test suite() {
        return new TestSuite(OldCheck.class);
    }

    @Override
    protected void setUp() throws Exception {
        super.setUp();
        count = 1;
    }

    public void testCount() {
        assertEquals("in " + getName(), 1, count);
    }
}
