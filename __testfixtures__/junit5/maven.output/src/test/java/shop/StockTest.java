package shop;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

public class StockTest {
    private static final long NO_LIMIT = 0;

    @TempDir
    public File folder;

    private final StringBuilder log = new StringBuilder();

    @AfterEach
    public void tearDownStockTest() {
        try {
            trimLog();
        } finally {
            clearLog();
        }
    }

    public void clearLog() {
        log.setLength(0);
    }

    public void trimLog() {
        log.trimToSize();
    }

    @Test
    public void exports() throws Exception {
        assertTrue((boolean) Warehouse.setting("export"), "switched off");
        assertTrue(Files.exists(Files.createFile(new File(folder, "stock.csv").toPath())));
    }

    @Test
    public void countsWhenOpen() {
        Warehouse.requireOpen();
        assertThrows(NumberFormatException.class, () -> Integer.parseInt("many"));
    }

    @Test
    public void unboxes() {
        Integer missing = null;
        assertThrows(NullPointerException.class, () -> {
            int count = missing;
            log.append(count);
        });
    }

    @Test
    public void logsAFailure() {
        NumberFormatException thrown = assertThrows(NumberFormatException.class, () -> {
            try {
                Integer.parseInt("few");
            } finally {
                log.append("done");
            }
        });
        assertTrue(thrown.getMessage().contains("few"), thrown.getMessage());
    }

    @Test
    public void failsOnlyWhenEmpty() throws Throwable {
        Executable read = new Executable() {
            @Override
            public void execute() {
                log.charAt(0);
            }
        };
        assertThrows(StringIndexOutOfBoundsException.class, read);
        log.append("entry");
        read.execute();
    }

    @Test
    public void failsInABranch() {
        if (log.length() == 0) {
            assertThrows(StringIndexOutOfBoundsException.class, () -> log.charAt(0));
        }
    }
}
