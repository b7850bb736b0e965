import jakarta.annotation.PostConstruct;
import jakarta.persistence.Entity;
import jakarta.servlet.Filter;
import jakarta.validation.Valid;

class Shop { }
