package shop

class OrderSpec {
    @javax.inject.Inject Order order
}
