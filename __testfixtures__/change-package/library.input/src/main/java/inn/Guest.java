package inn;

import java.util.List;
import javax.annotation.Nullable;
import javax.annotation.PostConstruct;
import javax.annotation.processing.Generated;
import javax.persistence.*;
import javax.persistence.criteria.Root;

@Entity
@Generated("x")
class Guest {
    @Nullable List<Root<Guest>> roots;
    @javax.persistence.Id long id;

    @PostConstruct void start() { }
}
