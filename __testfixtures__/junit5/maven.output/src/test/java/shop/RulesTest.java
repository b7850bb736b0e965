package shop;

import static org.hamcrest.CoreMatchers.isA;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.FileReader;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public class RulesTest {
    @TempDir public File folder;
    public String name;
    @RegisterExtension
    final BeforeEachCallback nameRecorder = context -> this.name = context.getRequiredTestMethod().getName();

    @Test
    public void files() throws IOException {
        Files.createDirectories(new File(new File(folder, "a"), "b").toPath());
        assertTrue(Files.createFile(new File(folder, name).toPath()).toFile().isFile(), "made");
        assertEquals(folder, Files.createTempDirectory(folder.toPath(), "junit").toFile().getParentFile());
    }

    @Test
    public void unchecked() {
        List<String> names = new ArrayList<>();
        assertThrows(IndexOutOfBoundsException.class, () -> {
            names.add("a");
            names.get(1); // past the end
        });
    }

    @Test
    public void checked() throws IOException {
        String path = "missing".toUpperCase();
        assertThrows(IOException.class, () -> new FileReader(path));
    }

    @Test
    public void messageAndCause() {
        String text = "broken";

        IllegalStateException exception = assertThrows(IllegalStateException.class, () -> {
            throw new IllegalStateException(text, new IOException());
        });
        assertTrue(exception.getMessage().contains("bro"), exception.getMessage());
        assertThat(exception.getCause(), (Matcher) isA(IOException.class));
    }
}
