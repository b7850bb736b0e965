package shop;

import org.junit.*;

public abstract class BaseTest {
    protected final StringBuilder log = new StringBuilder();

    @BeforeClass
    public static void start() {}

    @Before
    public void prepare() {
        log.append("base");
    }

    @Test
    public void overridden() {
        Assert.fail("the override runs instead");
    }

    @Ignore("not yet")
    @Test
    public void ignored() {
        Assert.fail();
    }
}
