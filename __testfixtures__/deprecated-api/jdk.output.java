import static java.lang.Character.isJavaIdentifierStart;

import java.awt.Rectangle;
import java.math.BigDecimal;
import java.math.RoundingMode;

class Jdk {
    void fixed(BigDecimal price, Rectangle box, char c) {
        price.setScale(2, RoundingMode.HALF_UP).divide(price, RoundingMode.DOWN);
        boolean letter = isJavaIdentifierStart(c) || Character.isJavaIdentifierPart(c);
        box.setLocation(Integer.valueOf(1), 2);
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
