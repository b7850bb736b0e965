package shop

class Base {
    private String prefix = '#'

    String label(Optional<String> name) {
        name.map { prefix + it }.orElse(null)
    }
}
