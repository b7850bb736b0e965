package shop;

import javax.annotation.*;
import javax.persistence.*;
import shop.search.*;

@Entity
class Order {
    Index index;
}
