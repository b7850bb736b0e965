class Main {
    Object code(boolean flag) { return flag ? 'a' : Old.one(); }
    boolean isInterned() { return Old.join("a", "b") == "ab"; }
    int count(boolean flag) { return flag ? 0 : 1; }
}
