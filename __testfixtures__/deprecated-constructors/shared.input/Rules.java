class Rules {
    Object known, lock;

    boolean isUnset(Integer limit) { return limit == Limits.UNSET || Limits.MOST == null; }
    boolean isKnown(Object key) { return key == known; }
    void lockWith(Object monitor) { this.lock = monitor; }
    void apply() { synchronized (lock) { } }
}
