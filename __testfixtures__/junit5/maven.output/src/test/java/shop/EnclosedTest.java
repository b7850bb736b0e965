package shop;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

public class EnclosedTest {
    @Nested
    public class Empty {
        @Test
        public void inner() {}
    }
}
