package shop

import java.nio.file.Files
import org.junit.jupiter.api.BeforeEach
import org.junit.jupiter.api.Tag
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.extension.BeforeEachCallback
import org.junit.jupiter.api.extension.RegisterExtension
import org.junit.jupiter.api.io.TempDir

import static org.hamcrest.CoreMatchers.is
import static org.hamcrest.MatcherAssert.assertThat
import static org.junit.jupiter.api.Assertions.assertEquals
import static org.junit.jupiter.api.Assertions.assertThrows
import static org.junit.jupiter.api.Assertions.assertTrue

interface Slow {}

class CartTest {
    @TempDir public File folder
    public String name
    @RegisterExtension
    public final BeforeEachCallback nameRecorder = { context -> this.name = context.getRequiredTestMethod().getName() }
    def items

    @BeforeEach
    void fill() { items = ['a'] }

    @Test
    void commands() {
        assertEquals 1, items.size(), "in ${name}"
        assertEquals 'a', items[0]
        assertTrue Files.createFile(new File(folder, 'a').toPath()).toFile().parentFile == folder, 'made'
        items.each { assertEquals('a', it, 'each') }
        assertThat(items.size(), is(1))
    }

    @Test
    void checkedException() {
        assertThrows(IOException) { new File('missing').text }
    }

    @Tag("shop.Slow")
    @Test
    void message() {
        IllegalStateException exception = assertThrows(IllegalStateException) {
            items.clear()
            throw new IllegalStateException('is empty')
        }
        assertTrue(exception.getMessage().contains('empty'), exception.getMessage())
    }
}
