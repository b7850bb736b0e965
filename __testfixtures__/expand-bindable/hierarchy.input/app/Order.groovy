package app

import base.Model
import groovy.beans.Bindable
import groovy.beans.Vetoable

class Order extends Model {
    @Bindable @Vetoable int quantity
}

class RushOrder extends Order {
    @Vetoable @Bindable int fee
}
