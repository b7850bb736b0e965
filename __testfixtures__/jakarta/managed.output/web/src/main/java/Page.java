class Page { jakarta.persistence.EntityManager store; @jakarta.inject.Inject Order order; }
