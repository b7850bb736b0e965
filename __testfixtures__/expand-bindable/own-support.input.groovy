import groovy.beans.Bindable
import java.beans.PropertyChangeListener
import java.beans.PropertyChangeSupport

class Complete {
    private final changes = new PropertyChangeSupport(this)
    @Bindable int size

    void addPropertyChangeListener(PropertyChangeListener l) { changes.addPropertyChangeListener(l) }
    void removePropertyChangeListener(PropertyChangeListener l) { changes.removePropertyChangeListener(l) }
    void firePropertyChange(String name, before, after) { changes.firePropertyChange(name.toUpperCase(), before, after) }
}

class Panel extends javax.swing.JPanel {
    @Bindable int zoom
    @Bindable String name
}

class FieldOnly {
    private final PropertyChangeSupport idle = new PropertyChangeSupport(this)
    @Bindable int size
}
