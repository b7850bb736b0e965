package shop

import org.junit.Before
import org.junit.Rule
import org.junit.Test
import org.junit.experimental.categories.Category
import org.junit.rules.ExpectedException
import org.junit.rules.TemporaryFolder
import org.junit.rules.TestName

import static org.hamcrest.CoreMatchers.is
import static org.junit.Assert.assertEquals
import static org.junit.Assert.assertThat
import static org.junit.Assert.assertTrue as check

interface Slow {}

class CartTest {
    @Rule public TemporaryFolder folder = new TemporaryFolder()
    @Rule public ExpectedException thrown = ExpectedException.none()
    @Rule public TestName name = new TestName()
    def items

    @Before
    void fill() { items = ['a'] }

    @Test
    void commands() {
        assertEquals "in ${name.methodName}", 1, items.size()
        assertEquals 'a', items[0]
        check 'made', folder.newFile('a').parentFile == folder.root
        items.each { assertEquals('each', 'a', it) }
        assertThat(items.size(), is(1))
    }

    @Test(expected = IOException)
    void checkedException() {
        new File('missing').text
    }

    @Category([Slow])
    @Test
    void message() {
        thrown.expect IllegalStateException
        thrown.expectMessage 'empty'
        items.clear()
        throw new IllegalStateException('is empty')
    }
}
