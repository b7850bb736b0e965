class Limits {
    static final Integer UNSET = new Integer(0);
    static final Integer MOST = Integer.valueOf(100);

    boolean check(Rules rules) { return rules.isKnown(new Long(1)); }
    void guard(Rules rules) { rules.lockWith(new Long(2)); }
}
