package inn;

import jakarta.annotation.PostConstruct;
import jakarta.persistence.*;
import jakarta.persistence.criteria.Root;
import java.util.List;
import javax.annotation.Nullable;
import javax.annotation.processing.Generated;

@Entity
@Generated("x")
class Guest {
    @Nullable List<Root<Guest>> roots;
    @jakarta.persistence.Id long id;

    @PostConstruct void start() { }
}
