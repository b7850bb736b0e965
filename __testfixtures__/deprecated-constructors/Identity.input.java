import java.lang.ref.WeakReference;
import java.util.*;

class Identity {
    private static final Object NONE = new Integer(-1);
    private final Map<Object, String> seen = new IdentityHashMap<>();
    private Long monitor;

    boolean isNone(Object value) { return value == NONE; }
    void remember() { seen.put(new Integer(1), "one"); }
    Object weak() { return new WeakReference<>(new Integer(2)); }
    int hash() { return System.identityHashCode((Object) new Short("3")); }
    void start() { this.monitor = new Long(4); }
    void stop() { synchronized (this.monitor) { } }

    private Integer fresh() { return new Integer(5); }
    boolean twice() { return fresh() != fresh(); }

    private static boolean alike(Object a, Object b) { return a == b; }
    boolean passed(Byte other) { return alike(other, new Byte("6")); }

    boolean stored(boolean flag, Integer other) {
        List<Integer> list = new ArrayList<>();
        list.add(flag ? new Integer(7) : null);
        for (Integer item : list) if (item == other) return true;
        return false;
    }

    boolean swapped(java.util.concurrent.atomic.AtomicReference<Long> cell, Long expected) {
        cell.set(new Long(8));
        return cell.compareAndSet(expected, null);
    }
}
