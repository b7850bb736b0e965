package shop;

import jakarta.persistence.*;
import shop.search.*;
import shop.search.Index;

@Entity
class Order {
    Index index;
}
