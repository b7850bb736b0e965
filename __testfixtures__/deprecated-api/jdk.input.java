import static java.lang.Character.isJavaLetter;

import java.awt.Rectangle;
import java.math.BigDecimal;

class Jdk {
    void fixed(BigDecimal price, Rectangle box, char c) {
        price.setScale(2, BigDecimal.ROUND_HALF_UP).divide(price, BigDecimal.ROUND_DOWN);
        boolean letter = isJavaLetter(c) || Character.isJavaLetterOrDigit(c);
        box.move(new Integer(1), 2);
    }

    void left(BigDecimal price, Rectangle box, int mode) throws Exception {
        price.setScale(2, mode);
        box.resize(1, 2);
        Thread.currentThread().getId();
        Object.class.newInstance();
    }

    static class Square extends Rectangle {
        @Override public void setSize(int width, int height) { super.setSize(width, width); }
    }
}
