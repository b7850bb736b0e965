package shop

import org.junit.jupiter.api.Test
import org.junit.jupiter.params.Parameter
import org.junit.jupiter.params.ParameterizedClass
import org.junit.jupiter.params.provider.MethodSource

import static org.junit.jupiter.api.Assertions.assertThrows

@ParameterizedClass(name = "[" + PricesTest.TITLE + "]")
@MethodSource("prices")
class PricesTest {
    static final String TITLE = 'price {0}'

    @Parameter(0)
    public String price

    static Collection prices() {
        ['free', 'dear']
    }

    @Test
    void isNoNumber() {
        def text = 'none'
        assertThrows(ClassCastException) {
            Integer number = text
            println number
        }
    }
}
