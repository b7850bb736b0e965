import groovy.beans.Bindable

class Outer {
    static class PropertyChangeListener {}

    @Bindable static class Empty {}

    enum Switch {
        ON, OFF

        @Bindable int flips
    }

    def anonymous = new Object() {
        @Bindable int ticks
    }
}
