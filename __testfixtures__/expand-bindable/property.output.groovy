package bank

import java.beans.PropertyChangeListener
import java.beans.PropertyChangeSupport
import java.beans.PropertyVetoException
import java.beans.VetoableChangeListener
import java.beans.VetoableChangeSupport

class Account {
    /** Who it belongs to. */
    String owner = 'nobody'
    int limit // in cents
    BigDecimal balance
    def note
    boolean open, frozen
    String untouched
    private final PropertyChangeSupport this$propertyChangeSupport = new PropertyChangeSupport(this)
    private final VetoableChangeSupport this$vetoableChangeSupport = new VetoableChangeSupport(this)

    String toString() { "$owner: $balance" }

    void setOwner(String value) {
        String oldValue = this.owner
        this.owner = value
        firePropertyChange('owner', oldValue, value)
    }

    void setLimit(int value) throws PropertyVetoException {
        fireVetoableChange('limit', this.limit, value)
        this.limit = value
    }

    void setBalance(BigDecimal value) throws PropertyVetoException {
        fireVetoableChange('balance', this.balance, value)
        BigDecimal oldValue = this.balance
        this.balance = value
        firePropertyChange('balance', oldValue, value)
    }

    void setNote(value) {
        def oldValue = this.note
        this.note = value
        firePropertyChange('note', oldValue, value)
    }

    void setOpen(boolean value) {
        boolean oldValue = this.open
        this.open = value
        firePropertyChange('open', oldValue, value)
    }

    void setFrozen(boolean value) {
        boolean oldValue = this.frozen
        this.frozen = value
        firePropertyChange('frozen', oldValue, value)
    }

    void addPropertyChangeListener(PropertyChangeListener listener) {
        this$propertyChangeSupport.addPropertyChangeListener(listener)
    }

    void addPropertyChangeListener(String name, PropertyChangeListener listener) {
        this$propertyChangeSupport.addPropertyChangeListener(name, listener)
    }

    void removePropertyChangeListener(PropertyChangeListener listener) {
        this$propertyChangeSupport.removePropertyChangeListener(listener)
    }

    void removePropertyChangeListener(String name, PropertyChangeListener listener) {
        this$propertyChangeSupport.removePropertyChangeListener(name, listener)
    }

    void firePropertyChange(String name, Object oldValue, Object newValue) {
        this$propertyChangeSupport.firePropertyChange(name, oldValue, newValue)
    }

    PropertyChangeListener[] getPropertyChangeListeners() {
        return this$propertyChangeSupport.getPropertyChangeListeners()
    }

    PropertyChangeListener[] getPropertyChangeListeners(String name) {
        return this$propertyChangeSupport.getPropertyChangeListeners(name)
    }

    void addVetoableChangeListener(VetoableChangeListener listener) {
        this$vetoableChangeSupport.addVetoableChangeListener(listener)
    }

    void addVetoableChangeListener(String name, VetoableChangeListener listener) {
        this$vetoableChangeSupport.addVetoableChangeListener(name, listener)
    }

    void removeVetoableChangeListener(VetoableChangeListener listener) {
        this$vetoableChangeSupport.removeVetoableChangeListener(listener)
    }

    void removeVetoableChangeListener(String name, VetoableChangeListener listener) {
        this$vetoableChangeSupport.removeVetoableChangeListener(name, listener)
    }

    void fireVetoableChange(String name, Object oldValue, Object newValue) throws PropertyVetoException {
        this$vetoableChangeSupport.fireVetoableChange(name, oldValue, newValue)
    }

    VetoableChangeListener[] getVetoableChangeListeners() {
        return this$vetoableChangeSupport.getVetoableChangeListeners()
    }

    VetoableChangeListener[] getVetoableChangeListeners(String name) {
        return this$vetoableChangeSupport.getVetoableChangeListeners(name)
    }
}
