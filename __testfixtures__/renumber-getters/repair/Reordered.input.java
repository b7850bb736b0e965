import java.util.*;

class Reordered {
    private static final int COL_PRICE = 1;
    private static final String SKU = "article_no";
    private final String[] columns = {"unit name", SKU, "price"};

    String getArticleNo() { return columns[0]; }
    String getUnitName() { return columns[2]; }
    void setUnitName(String name) { columns[2] = name; }
    String heading() { return columns[COL_PRICE]; }
    String getWeight() { return columns[2]; }
}
