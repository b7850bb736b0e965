package shop

class Base {
    private String prefix = '#'

    String label(Optional<String> name) {
        name.present ? prefix + name.get() : null
    }
}
