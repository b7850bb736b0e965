import groovy.transform.CompileStatic

class Idiom {
    static class Stop {
        Optional<String> platform = Optional.of('4')
    }

    def emptyProperty(Optional<String> city) {
        city.orElse(null)
    }

    def fallsThrough(Optional<String> city) {
        return city.map { it.trim() }.orElse(null)
    }

    def implicitNull(Optional<String> city) {
        city.orElse(null)
    }

    def truth(Optional<String> city) {
        city?.orElse(null)
    }

    def safeNavigation(Optional<String> city) {
        city?.map { it.capitalize() }?.orElse(null)
    }

    def declared(Optional<String> city) {
        def name = city.orElse(null)
        "in $name"
    }

    def keepsSemicolons(Optional<String> city) {
        return city.orElse(null);
    }

    def oneLine(Optional<String> city) {
        return city.orElse(null)
    }

    def interpolated(Optional<String> city) {
        "to ${city.map { "the ${it}" }.orElse(null)}"
    }

    def inClosure(Optional<String> city) {
        [city].collect { Optional<String> each ->
            // no stop
            each.map { it.length() }.orElse(null)
        }
    }

    def readInClosure(Optional<String> city, List<String> ends) {
        city.map { value -> ends.collect { end -> value + end } }.orElse(null)
    }

    def reassignedLocal(Optional<String> city, int from) {
        from++
        city.map { it.substring(from) }.orElse(null)
    }

    def property() {
        def stop = new Stop()
        stop.platform.orElse(null)
    }

    def commandArgument(Optional<String> city) {
        def names = []
        names.add city.map { it.trim() }.orElse(null)
        names
    }

    @CompileStatic
    String checked(Optional<File> file) {
        file.map { it.name }.orElse(null)
    }

    def notTheResult(Optional<String> city) {
        if (city.present) city.get()
        null
    }

    def mereAction(Optional<List<String>> cities) {
        if (cities.present) cities.get().size()
    }

    def otherTruth(String name) {
        def reference = new java.util.concurrent.atomic.AtomicReference(name)
        reference ? reference.get() : null
    }
}
