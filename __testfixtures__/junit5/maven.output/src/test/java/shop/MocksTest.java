package shop;

import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.Mock;
import org.mockito.Mockito;
import org.mockito.junit.jupiter.MockitoExtension;
import org.mockito.junit.jupiter.MockitoSettings;
import org.mockito.quality.Strictness;

@ExtendWith(MockitoExtension.class)
@MockitoSettings(strictness = Strictness.WARN)
public class MocksTest {
    @Mock List<String> names;

    @Test
    public void otherArgument() {
        Mockito.when(names.get(0)).thenReturn("a");
        Assertions.assertNull(names.get(1));
        Assertions.assertEquals("a", names.get(0));
    }
}
