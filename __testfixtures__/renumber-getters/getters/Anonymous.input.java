class Anonymous {
    private final String[] keys = {"width"};

    String getWidth() { return keys[0]; }

    static Anonymous flat() {
        return new Anonymous() {
            int getDepth() { return 0; }
        };
    }
}
