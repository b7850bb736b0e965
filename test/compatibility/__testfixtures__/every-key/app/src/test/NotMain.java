class NotMain {
    Object count = new Integer(1);

    String name(java.util.Optional<String> name) { return name.isPresent() ? name.get() : null; }
}
