package shop

import org.junit.jupiter.api.BeforeEach
import org.junit.jupiter.api.Test

import static org.junit.jupiter.api.Assertions.assertEquals
import static org.junit.jupiter.api.Assertions.fail

class OldTest {
    @BeforeEach
    void setUp() {
    }

    @Test
    void testSum() {
        assertEquals(2, 1 + 1, 'sum')
    }

    def testNotRun() { fail() }
}
