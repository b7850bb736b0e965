class Pen implements org.example.Coloured {
    private final String[] keys = {"tip", "colour"};
    public String getColour() { return keys[1]; }
}
