@javax.persistence.Entity class Order { @javax.validation.Valid Object item; }
