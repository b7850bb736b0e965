package shop;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;
import org.junit.rules.ExpectedException;
import org.junit.rules.TemporaryFolder;

public class StockTest {
    private static final long NO_LIMIT = 0;

    @Rule
    public ExpectedException exception = ExpectedException.none();

    @Rule
    public TemporaryFolder folder = TemporaryFolder.builder().assureDeletion().build();

    private final StringBuilder log = new StringBuilder();

    @After
    public void clearLog() {
        log.setLength(0);
    }

    @After
    public void trimLog() {
        log.trimToSize();
    }

    @Test(timeout = NO_LIMIT)
    public void exports() throws Exception {
        assertTrue("switched off", Warehouse.setting("export"));
        assertTrue(Files.exists(folder.newFile("stock.csv").toPath()));
    }

    @Test(expected = NumberFormatException.class)
    public void countsWhenOpen() {
        Warehouse.requireOpen();
        Integer.parseInt("many");
    }

    @Test(expected = NullPointerException.class)
    public void unboxes() {
        Integer missing = null;
        int count = missing;
        log.append(count);
    }

    @Test
    public void logsAFailure() {
        try {
            exception.expect(NumberFormatException.class);
            exception.expectMessage("few");
            Integer.parseInt("few");
        } finally {
            log.append("done");
        }
    }

    @Test
    public void failsOnlyWhenEmpty() throws Throwable {
        ThrowingRunnable read = new ThrowingRunnable() {
            @Override
            public void run() {
                log.charAt(0);
            }
        };
        assertThrows(StringIndexOutOfBoundsException.class, read);
        log.append("entry");
        read.run();
    }

    @Test
    public void failsInABranch() {
        if (log.length() == 0) {
            exception.expect(StringIndexOutOfBoundsException.class);
            log.charAt(0);
        }
    }
}
