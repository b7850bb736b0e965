package shop;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;

public class OverrideTest extends BaseTest {
    @Override
    @BeforeEach
    public void prepare() {
        log.append("override");
    }

    @Override
    @Test
    public void overridden() {
        if (!log.toString().equals("override")) throw new IllegalStateException(log.toString());
    }

    @Override
    @Test
    @Disabled
    public void ignored() {
        throw new IllegalStateException();
    }
}
