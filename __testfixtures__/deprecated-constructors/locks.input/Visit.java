class Visit {
    void mark(Seen seen) { seen.all.put(new Long(1), "x"); }
    Object size(org.absent.Box box) { return new Integer(box.size()); }
}
