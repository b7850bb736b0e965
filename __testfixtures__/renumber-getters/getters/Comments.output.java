import java.util.*;

class Elements {
    private static final int TOTAL = 3; // 3
    String[] cols = {
        "item",  // 0
        "unit",  // 1
        "price", // 2: net
        "total"  // 3
    };

    String getItem() { return cols[0]; } // 0
    String getUnit() { return cols[1]; }
    String getPrice() { return cols[2]; } // index 2
    String getTotal() { return cols[TOTAL]; } // 2 decimals
}

class Statements {
    List<String> cols = new ArrayList<>();

    Statements() {
        cols.add("item"); // [1]
        cols.add("unit"); // [2]
        cols.add("price"); // [3]
    }
}

class Leading {
    String[] cols = {/* 0 */ "item", /* 1 */ "unit", /* 2 */ "price"};
}

class Last {
    String[] cols = {
        "price", // 0
        "item", // 1
        "unit" // 2
    };
}

class Amounts {
    String[] cols = {
        "item", // 20
        "unit",
        "price", // 5
    };
}
