package shop;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;

public abstract class BaseTest {
    protected final StringBuilder log = new StringBuilder();

    @BeforeAll
    public static void start() {}

    @BeforeEach
    public void prepare() {
        log.append("base");
    }

    @Test
    public void overridden() {
        Assertions.fail("the override runs instead");
    }

    @Disabled("not yet")
    @Test
    public void ignored() {
        Assertions.fail();
    }
}
