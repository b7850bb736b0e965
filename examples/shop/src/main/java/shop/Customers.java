package shop;

import java.util.Map;
import java.util.Optional;

public class Customers {
    private final Map<String, Customer> byId;

    public Customers(Map<String, Customer> byId) {
        this.byId = byId;
    }

    public Optional<Customer> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    public String emailOf(String id) {
        var customer = find(id);
        if (customer.isPresent()) {
            return customer.get().getEmail();
        }
        return null;
    }
}
