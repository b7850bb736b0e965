class SizedArray {
    private static final int COUNT = 3;
    static final String[] DAYS = new String[COUNT];

    static {
        DAYS[2] = "thu";
        DAYS[0] = "mon";
        DAYS[1] = "wed";
    }

    String getWed() { return DAYS[1]; }
    String getThu() { return DAYS[2]; }
}
