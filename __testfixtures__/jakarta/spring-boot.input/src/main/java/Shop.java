import javax.annotation.PostConstruct;
import javax.persistence.Entity;
import javax.servlet.Filter;
import javax.validation.Valid;

class Shop { }
