import java.beans.PropertyChangeSupport

class Outer {
    static class PropertyChangeListener {}

    static class Empty {
        private final PropertyChangeSupport this$propertyChangeSupport = new PropertyChangeSupport(this)

        void addPropertyChangeListener(java.beans.PropertyChangeListener listener) {
            this$propertyChangeSupport.addPropertyChangeListener(listener)
        }

        void addPropertyChangeListener(String name, java.beans.PropertyChangeListener listener) {
            this$propertyChangeSupport.addPropertyChangeListener(name, listener)
        }

        void removePropertyChangeListener(java.beans.PropertyChangeListener listener) {
            this$propertyChangeSupport.removePropertyChangeListener(listener)
        }

        void removePropertyChangeListener(String name, java.beans.PropertyChangeListener listener) {
            this$propertyChangeSupport.removePropertyChangeListener(name, listener)
        }

        void firePropertyChange(String name, Object oldValue, Object newValue) {
            this$propertyChangeSupport.firePropertyChange(name, oldValue, newValue)
        }

        java.beans.PropertyChangeListener[] getPropertyChangeListeners() {
            return this$propertyChangeSupport.getPropertyChangeListeners()
        }

        java.beans.PropertyChangeListener[] getPropertyChangeListeners(String name) {
            return this$propertyChangeSupport.getPropertyChangeListeners(name)
        }
    }

    enum Switch {
        ON, OFF

        int flips
        private final PropertyChangeSupport this$propertyChangeSupport = new PropertyChangeSupport(this)

        void setFlips(int value) {
            int oldValue = this.flips
            this.flips = value
            firePropertyChange('flips', oldValue, value)
        }

        void addPropertyChangeListener(java.beans.PropertyChangeListener listener) {
            this$propertyChangeSupport.addPropertyChangeListener(listener)
        }

        void addPropertyChangeListener(String name, java.beans.PropertyChangeListener listener) {
            this$propertyChangeSupport.addPropertyChangeListener(name, listener)
        }

        void removePropertyChangeListener(java.beans.PropertyChangeListener listener) {
            this$propertyChangeSupport.removePropertyChangeListener(listener)
        }

        void removePropertyChangeListener(String name, java.beans.PropertyChangeListener listener) {
            this$propertyChangeSupport.removePropertyChangeListener(name, listener)
        }

        void firePropertyChange(String name, Object oldValue, Object newValue) {
            this$propertyChangeSupport.firePropertyChange(name, oldValue, newValue)
        }

        java.beans.PropertyChangeListener[] getPropertyChangeListeners() {
            return this$propertyChangeSupport.getPropertyChangeListeners()
        }

        java.beans.PropertyChangeListener[] getPropertyChangeListeners(String name) {
            return this$propertyChangeSupport.getPropertyChangeListeners(name)
        }
    }

    def anonymous = new Object() {
        int ticks
        private final PropertyChangeSupport this$propertyChangeSupport = new PropertyChangeSupport(this)

        void setTicks(int value) {
            int oldValue = this.ticks
            this.ticks = value
            firePropertyChange('ticks', oldValue, value)
        }

        void addPropertyChangeListener(java.beans.PropertyChangeListener listener) {
            this$propertyChangeSupport.addPropertyChangeListener(listener)
        }

        void addPropertyChangeListener(String name, java.beans.PropertyChangeListener listener) {
            this$propertyChangeSupport.addPropertyChangeListener(name, listener)
        }

        void removePropertyChangeListener(java.beans.PropertyChangeListener listener) {
            this$propertyChangeSupport.removePropertyChangeListener(listener)
        }

        void removePropertyChangeListener(String name, java.beans.PropertyChangeListener listener) {
            this$propertyChangeSupport.removePropertyChangeListener(name, listener)
        }

        void firePropertyChange(String name, Object oldValue, Object newValue) {
            this$propertyChangeSupport.firePropertyChange(name, oldValue, newValue)
        }

        java.beans.PropertyChangeListener[] getPropertyChangeListeners() {
            return this$propertyChangeSupport.getPropertyChangeListeners()
        }

        java.beans.PropertyChangeListener[] getPropertyChangeListeners(String name) {
            return this$propertyChangeSupport.getPropertyChangeListeners(name)
        }
    }
}
