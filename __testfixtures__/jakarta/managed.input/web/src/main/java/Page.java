class Page { javax.persistence.EntityManager store; @javax.inject.Inject Order order; }
