package shop;

import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.ErrorCollector;

public class WatchedTest {
    @Rule public ErrorCollector errors = new ErrorCollector();

    @Test
    public void stays() {}
}
