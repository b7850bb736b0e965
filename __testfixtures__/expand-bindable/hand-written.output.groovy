import groovy.beans.Bindable as Bound
import groovy.beans.Vetoable
import java.beans.PropertyChangeListener
import java.beans.PropertyChangeSupport
import java.beans.PropertyVetoException
import java.beans.VetoableChangeListener
import java.beans.VetoableChangeSupport

class Dial {
  @Bound
  @Vetoable
  int level
  String unit
  private final PropertyChangeSupport this$propertyChangeSupport = new PropertyChangeSupport(this)
  private final VetoableChangeSupport this$vetoableChangeSupport = new VetoableChangeSupport(this)

  void setLevel(int level) {
    this.level = Math.min(level, 11)
  }

  void setUnit(String value) throws PropertyVetoException {
    fireVetoableChange('unit', this.unit, value)
    String oldValue = this.unit
    this.unit = value
    firePropertyChange('unit', oldValue, value)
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
