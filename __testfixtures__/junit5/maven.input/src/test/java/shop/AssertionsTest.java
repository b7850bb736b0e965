package shop;

import static org.hamcrest.CoreMatchers.is;
import static org.junit.Assert.*;
import static org.junit.Assume.assumeNotNull;
import static org.junit.Assume.assumeThat;
import static org.junit.Assume.assumeTrue;

import java.util.Arrays;
import java.util.Iterator;
import org.junit.Before;
import org.junit.FixMethodOrder;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.junit.runners.MethodSorters;

/** Each {@link Test} here passes or is skipped. */
@FixMethodOrder(MethodSorters.NAME_ASCENDING)
public class AssertionsTest {
    private String order = "";

    @Before
    public void a() {
        order += "a";
    }

    @Before
    public void b() throws Exception {
        order += "b";
    }

    @Test
    public void messages() {
        assertEquals("the order", "ba", order);
        assertEquals(1.0, 1.05, 0.1);
        assertEquals("with a delta", 1.0, 1.05, 0.1);
        assertEquals(new String[] {"a"}, new String[] {"a"});
        assertTrue(null, true);
        assertSame("a comment stays", 1, /* cached */ 1);
        assertEquals(
                "each keeps its comment",
                2, // expected
                1 + 1 // actual
        );
        assertTrue("so does the message", // not translated
                order != null);
        assertTrue("a message " +
                   "in two parts",
                   order != null);
        assertNotNull(
                "on two lines",
                order);
        assertThat("the reason stays first", order, is("ba"));
        Iterator<String> names = Arrays.asList("first", "second").iterator();
        assertEquals(names.next(), "second", names.next());
        assertThrows("outer", AssertionError.class, () -> assertFalse("inner", true));
    }

    @Test(timeout = 5000)
    public void assumptions() {
        assumeNotNull(order, order + 1);
        assumeThat(order, is("ba"));
        assumeTrue("never", false);
        fail();
    }

    @Category(Slow.Very.class)
    @Test
    public void excluded() {
        fail();
    }
}
