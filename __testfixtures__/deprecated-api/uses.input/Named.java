public interface Named {
    @Deprecated String name();
    @Deprecated default void rename() { }
}
