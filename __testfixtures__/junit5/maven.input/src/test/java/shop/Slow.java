package shop;

public interface Slow {
    interface Very extends Slow {}
}
