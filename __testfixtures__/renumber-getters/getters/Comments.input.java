import java.util.*;

class Elements {
    private static final int TOTAL = 2; // 2
    String[] cols = {
        "item",  // 0
        "price", // 1: net
        "total"  // 2
    };

    String getItem() { return cols[0]; } // 0
    String getPrice() { return cols[1]; } // index 1
    String getTotal() { return cols[TOTAL]; } // 2 decimals
}

class Statements {
    List<String> cols = new ArrayList<>();

    Statements() {
        cols.add("item"); // [1]
        cols.add("price"); // [2]
    }
}

class Leading {
    String[] cols = {/* 0 */ "item", /* 1 */ "price"};
}

class Last {
    String[] cols = {
        "price", // 0
        "item" // 1
    };
}

class Amounts {
    String[] cols = {
        "item", // 20
        "price", // 5
    };
}
