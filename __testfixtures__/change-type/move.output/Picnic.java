class Picnic {
    static class Basket {}

    static int pack(Basket basket) {
        return sales.Basket.LIMIT;
    }
}
