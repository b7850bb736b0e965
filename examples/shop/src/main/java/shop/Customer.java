package shop;

import java.util.List;
import java.util.Map;

/** A row of customers.csv. The phone column came later, and the getter after it was forgotten. */
public class Customer {
    private static final List<String> COLUMNS = List.of("id", "name", "phone", "email");

    private final Map<String, String> row;

    public Customer(Map<String, String> row) {
        this.row = row;
    }

    public String getId() { return row.get(COLUMNS.get(0)); }
    public String getName() { return row.get(COLUMNS.get(1)); }
    public String getEmail() { return row.get(COLUMNS.get(2)); }
}
