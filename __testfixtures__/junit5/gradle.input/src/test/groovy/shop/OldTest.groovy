package shop

import junit.framework.TestCase

class OldTest extends TestCase {
    void setUp() {
        super.setUp()
    }

    void testSum() {
        assertEquals('sum', 2, 1 + 1)
    }

    def testNotRun() { fail() }
}
