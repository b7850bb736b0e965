class Pen {
    private final String[] keys = {"tip", "colour"};
    public String getColour() { return keys[1]; }
}

interface Coloured { String getColour(); }

class Marker extends Pen implements Coloured {}
