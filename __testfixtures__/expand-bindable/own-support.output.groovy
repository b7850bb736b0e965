import groovy.beans.Bindable
import java.beans.PropertyChangeListener
import java.beans.PropertyChangeSupport

class Complete {
    private final changes = new PropertyChangeSupport(this)
    int size

    void addPropertyChangeListener(PropertyChangeListener l) { changes.addPropertyChangeListener(l) }
    void removePropertyChangeListener(PropertyChangeListener l) { changes.removePropertyChangeListener(l) }
    void firePropertyChange(String name, before, after) { changes.firePropertyChange(name.toUpperCase(), before, after) }
    void setSize(int value) {
        int oldValue = this.size
        this.size = value
        firePropertyChange('size', oldValue, value)
    }
}

class Panel extends javax.swing.JPanel {
    int zoom
    @Bindable String name

    void setZoom(int value) {
        int oldValue = this.zoom
        this.zoom = value
        firePropertyChange('zoom', oldValue, value)
    }
}

class FieldOnly {
    private final PropertyChangeSupport idle = new PropertyChangeSupport(this)
    int size

    void setSize(int value) {
        int oldValue = this.size
        this.size = value
        firePropertyChange('size', oldValue, value)
    }

    void addPropertyChangeListener(PropertyChangeListener listener) {
        idle.addPropertyChangeListener(listener)
    }

    void addPropertyChangeListener(String name, PropertyChangeListener listener) {
        idle.addPropertyChangeListener(name, listener)
    }

    void removePropertyChangeListener(PropertyChangeListener listener) {
        idle.removePropertyChangeListener(listener)
    }

    void removePropertyChangeListener(String name, PropertyChangeListener listener) {
        idle.removePropertyChangeListener(name, listener)
    }

    void firePropertyChange(String name, Object oldValue, Object newValue) {
        idle.firePropertyChange(name, oldValue, newValue)
    }

    PropertyChangeListener[] getPropertyChangeListeners() {
        return idle.getPropertyChangeListeners()
    }

    PropertyChangeListener[] getPropertyChangeListeners(String name) {
        return idle.getPropertyChangeListeners(name)
    }
}
