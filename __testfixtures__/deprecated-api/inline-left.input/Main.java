class Main {
    int field;
    int next() { return ++field; }
    Lib make() { return null; }

    void left(Lib lib, int i) {
        field = Lib.twice(next());
        field = Lib.first(1, next());
        field = Lib.first(1, 1 / i);
        field = Lib.back(next(), field);
        field = Lib.back(i, i++);
        boolean both = Lib.both(i > 0, next() > 0);
        field = Lib.late(field);
        Object later = Lib.later(next());
        field = make().twice(1);
        String text = lib.text();
        field = Lib.open();
        Object one = Lib.one();
        Lib.gone();
        Lib.broken();
        Lib.again();
        field = lib.id();
        field = lib.locked();
        field = Lib.twice(/* why */ 1);
        Lib.twice(1);
        java.util.function.IntUnaryOperator twice = Lib::twice;
        Integer none = null;
        field = Lib.first(1, none);
    }
}
