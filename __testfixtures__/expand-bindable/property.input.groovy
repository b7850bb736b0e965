package bank

import groovy.beans.Bindable
import groovy.beans.Vetoable

class Account {
    /** Who it belongs to. */
    @Bindable String owner = 'nobody'
    @Vetoable
    int limit // in cents
    @Bindable @Vetoable BigDecimal balance
    @Bindable note
    @Bindable boolean open, frozen
    String untouched

    String toString() { "$owner: $balance" }
}
