class SizedArray {
    private static final int COUNT = 4;
    static final String[] DAYS = new String[COUNT];

    static {
        DAYS[3] = "thu";
        DAYS[0] = "mon";
        DAYS[1] = "tue";
        DAYS[2] = "wed";
    }

    String getWed() { return DAYS[2]; }
    String getThu() { return DAYS[3]; }
}
