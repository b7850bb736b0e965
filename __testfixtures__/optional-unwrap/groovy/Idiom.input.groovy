import groovy.transform.CompileStatic

class Idiom {
    static class Stop {
        Optional<String> platform = Optional.of('4')
    }

    def emptyProperty(Optional<String> city) {
        city.empty ? null : city.get()
    }

    def fallsThrough(Optional<String> city) {
        if (city.present) return city.get().trim()
        null
    }

    def implicitNull(Optional<String> city) {
        if (city.present) {
            city.get()
        }
    }

    def truth(Optional<String> city) {
        city ? city.get() : null
    }

    def safeNavigation(Optional<String> city) {
        city?.isPresent() ? city.get().capitalize() : null
    }

    def declared(Optional<String> city) {
        def name
        if (city.present) name = city.get()
        "in $name"
    }

    def keepsSemicolons(Optional<String> city) {
        if (city.isPresent()) {
            return city.get();
        }
        return null;
    }

    def oneLine(Optional<String> city) {
        if (city.present) return city.get(); return null
    }

    def interpolated(Optional<String> city) {
        "to ${city.present ? "the ${city.get()}" : null}"
    }

    def inClosure(Optional<String> city) {
        [city].collect { Optional<String> each ->
            if (!each.present) {
                // no stop
                null
            } else {
                each.get().length()
            }
        }
    }

    def readInClosure(Optional<String> city, List<String> ends) {
        city.present ? ends.collect { end -> city.get() + end } : null
    }

    def reassignedLocal(Optional<String> city, int from) {
        from++
        city.present ? city.get().substring(from) : null
    }

    def property() {
        def stop = new Stop()
        stop.platform.present ? stop.platform.get() : null
    }

    def commandArgument(Optional<String> city) {
        def names = []
        names.add city.present ? city.get().trim() : null
        names
    }

    @CompileStatic
    String checked(Optional<File> file) {
        file.present ? file.get().name : null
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
