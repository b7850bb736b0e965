import groovy.transform.CompileStatic

class Closures {
    static class Special extends Closures { }

    String owner = 'railway'
    String line = 'field'
    private String secret = 'secret'

    String getLine() { 'getter' }

    String toString() { 'closures' }

    private static fail(String name) { throw new IOException(name) }

    def ownerOfClosure(Optional<String> city) {
        city.present ? owner + city.get() : null
    }

    def methodOfClosure(Optional<String> city) {
        city.present ? toString() + city.get() : null
    }

    def fieldWithGetter(Optional<String> city) {
        city.present ? line + city.get() : null
    }

    def privateField(Optional<String> city) {
        city.present ? secret + city.get() : null
    }

    def declaredException(Optional<String> address) {
        address.present ? new URI(address.get()) : null
    }

    def undeclaredException(Optional<String> city) {
        city.present ? fail(city.get()) : null
    }

    def readsFile(Optional<File> file) {
        file.present ? file.get().text : null
    }

    def untyped(city) {
        city.isPresent() ? city.get() : null
    }

    int defaultsToZero(Optional<Integer> count) {
        if (count.present) count.get()
    }

    @CompileStatic
    List<String> diamondNeedsTarget(Optional<Integer> size) {
        if (size.empty) return null
        return new ArrayList<>(size.get())
    }
}
