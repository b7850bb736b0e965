package shop;

import jakarta.persistence.Entity;
import jakarta.servlet.Filter;
import jakarta.xml.bind.JAXBContext;

@Entity
class Order {
    Filter filter;
    JAXBContext context;
}
