package shop

class Invoice {
    Customers customers
    Price shipping = new Price(4.9d)
    Price packaging = new Price(50L)

    String recipient(String id) {
        def customer = customers.find(id)
        customer.present ? customer.get().name : null
    }

    int quantity(String field) {
        new Integer(field) * 2
    }
}
