package shop

class OrderSpec {
    @jakarta.inject.Inject Order order
}
