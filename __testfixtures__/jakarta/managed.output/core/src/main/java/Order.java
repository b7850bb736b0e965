@jakarta.persistence.Entity class Order { @jakarta.validation.Valid Object item; }
