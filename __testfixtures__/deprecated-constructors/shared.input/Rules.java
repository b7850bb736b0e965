class Rules {
    Object known;

    boolean isUnset(Integer limit) { return limit == Limits.UNSET || Limits.MOST == null; }
    boolean isKnown(Object key) { return key == known; }
}
