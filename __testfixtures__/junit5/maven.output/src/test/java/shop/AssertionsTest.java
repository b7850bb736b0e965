package shop;

import static org.hamcrest.CoreMatchers.is;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;

/** Each {@link Test} here passes or is skipped. */
@TestMethodOrder(MethodOrderer.MethodName.class)
public class AssertionsTest {
    private String order = "";

    @BeforeEach
    public void setUpAssertionsTest() throws Exception {
        b();
        a();
    }

    public void a() {
        order += "a";
    }

    public void b() throws Exception {
        order += "b";
    }

    @Test
    public void messages() {
        assertEquals("ba", order, "the order");
        assertEquals(1.0, 1.05, 0.1);
        assertEquals(1.0, 1.05, 0.1, "with a delta");
        assertArrayEquals(new String[] {"a"}, new String[] {"a"});
        assertTrue(true);
        assertSame(1, /* cached */ 1, "a comment stays");
        assertEquals(
                2, // expected
                1 + 1, // actual
                "each keeps its comment"
        );
        assertTrue(order != null,
                // not translated
                "so does the message");
        assertTrue(order != null,
                   "a message " +
                   "in two parts");
        assertNotNull(
                order,
                "on two lines");
        assertThat("the reason stays first", order, is("ba"));
        Iterator<String> names = Arrays.asList("first", "second").iterator();
        String message = names.next();
        assertEquals("second", names.next(), message);
        assertThrows(AssertionError.class, () -> assertFalse(true, "inner"), "outer");
    }

    @Test
    @Timeout(value = 5000, unit = TimeUnit.MILLISECONDS, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    public void assumptions() {
        assumeTrue(order != null && (order + 1) != null);
        assumeTrue(is("ba").matches(order));
        assumeTrue(false, "never");
        fail();
    }

    @Tag("shop.Slow$Very")
    @Tag("shop.Slow")
    @Test
    public void excluded() {
        fail();
    }
}
