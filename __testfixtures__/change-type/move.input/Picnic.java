import shop.*;

class Picnic {
    static class Basket {}

    static int pack(Basket basket) {
        return Cart.LIMIT;
    }
}
