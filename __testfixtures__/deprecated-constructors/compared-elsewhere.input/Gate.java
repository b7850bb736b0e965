class Gate {
    boolean isSame(Ticket a, Ticket b) {
        return (a.value) == (b.value);
    }

    void enter(Ticket ticket) {
        Object lock = ticket.viaLocal;
        synchronized (lock) { }
    }

    // Never write a.count == b.count.
    boolean hasSameCount(Gate a, Gate b) {
        return a.count == b.count;
    }

    Object count;
}
