package shop;

import java.util.List;
import org.junit.Assert;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.mockito.Mock;
import org.mockito.Mockito;
import org.mockito.junit.MockitoJUnitRunner;

@RunWith(MockitoJUnitRunner.class)
public class MocksTest {
    @Mock List<String> names;

    @Test
    public void otherArgument() {
        Mockito.when(names.get(0)).thenReturn("a");
        Assert.assertNull(names.get(1));
        Assert.assertEquals("a", names.get(0));
    }
}
