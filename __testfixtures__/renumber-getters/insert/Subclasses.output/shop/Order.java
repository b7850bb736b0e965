package shop;

class Order extends Entity {
    Order() {
        fields.add("total");
    }

    String getTotal() { return fields.get(3); }

    class Line {
        String parent() { return fields.get(2); }
    }
}
