package app

import base.Model
import java.beans.PropertyVetoException
import java.beans.VetoableChangeListener
import java.beans.VetoableChangeSupport

class Order extends Model {
    int quantity
    private final VetoableChangeSupport this$vetoableChangeSupport = new VetoableChangeSupport(this)

    void setQuantity(int value) throws PropertyVetoException {
        fireVetoableChange('quantity', this.quantity, value)
        int oldValue = this.quantity
        this.quantity = value
        firePropertyChange('quantity', oldValue, value)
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

class RushOrder extends Order {
    int fee

    void setFee(int value) throws PropertyVetoException {
        fireVetoableChange('fee', this.fee, value)
        int oldValue = this.fee
        this.fee = value
        firePropertyChange('fee', oldValue, value)
    }
}
