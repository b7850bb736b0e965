package shop;

import static org.hamcrest.CoreMatchers.isA;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.FileReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.ExpectedException;
import org.junit.rules.TemporaryFolder;
import org.junit.rules.TestName;
import org.junit.rules.Timeout;

public class RulesTest {
    @Rule public final ExpectedException thrown = ExpectedException.none();
    @Rule public final TemporaryFolder folder = new TemporaryFolder();
    @Rule public TestName name = new TestName();
    @Rule public Timeout limit = Timeout.seconds(20);

    @Test
    public void files() throws IOException {
        folder.newFolder("a", "b");
        assertTrue("made", folder.newFile(name.getMethodName()).isFile());
        assertEquals(folder.getRoot(), folder.newFolder().getParentFile());
    }

    @Test(expected = IndexOutOfBoundsException.class)
    public void unchecked() {
        List<String> names = new ArrayList<>();
        names.add("a");
        names.get(1); // past the end
    }

    @Test(expected = IOException.class)
    public void checked() throws IOException {
        String path = "missing".toUpperCase();
        new FileReader(path);
    }

    @Test
    public void messageAndCause() {
        String text = "broken";
        thrown.expect(IllegalStateException.class);
        thrown.expectMessage("bro");
        thrown.expectCause(isA(IOException.class));

        throw new IllegalStateException(text, new IOException());
    }
}
