class GroovyGuards {
    def counts(Optional<String> city) {
        int length = 0
        city.ifPresent { name ->
            length += name.length()
        }
        length
    }

    def withoutBraces(Optional<String> city) {
        def log = []
        city.ifPresent { String name -> log << name }
        log
    }

    def givesResult(Optional<String> city) {
        def name = city.orElse(null)
        if (name != null) {
            name.length()
        }
    }

    def converts(Optional<Integer> count) {
        def log = []
        String text = count.orElse(null)
        if (text != null) log << text.length()
        log
    }

    def truthIsNoNullCheck(Optional<String> city) {
        def log = []
        def name = city.orElse(null)
        if (name) log << name
        log
    }
}
