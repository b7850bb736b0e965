package shop

import org.junit.Test
import org.junit.runner.RunWith
import org.junit.runners.Parameterized

@RunWith(Parameterized)
class PricesTest {
    static final String TITLE = 'price {0}'

    @Parameterized.Parameter
    public String price

    @Parameterized.Parameters(name = PricesTest.TITLE)
    static prices() {
        ['free', 'dear']
    }

    @Test(expected = ClassCastException)
    void isNoNumber() {
        def text = 'none'
        Integer number = text
        println number
    }
}
