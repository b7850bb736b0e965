class OwnParts {
    static final int DEFAULT_WIDTH = 80;
    private final String[] keys = {"width", "depth"};

    int getWidth() { return Integer.getInteger(keys[0], DEFAULT_WIDTH); }
}
