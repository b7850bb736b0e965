package shop;

import javax.persistence.Entity;
import javax.servlet.Filter;
import javax.xml.bind.JAXBContext;

@Entity
class Order {
    Filter filter;
    JAXBContext context;
}
