class DerivedIdioms {
    private final parts = ['major', 'minor', 'patch', 'label']

    def spread() { parts*.toUpperCase()[1] }
    def joined() { (parts + ['build'])[2] }
    def turned() { parts.reverse().first() }
    def paired() { [parts, [1, 2, 3]].transpose() }
    def indexed() { parts.withIndex() }
    def picked() { parts.eachWithIndex { part, n -> if (n == 1) println part } }
    def found() { parts.findIndexOf { it == 'patch' } }
    def compared() { parts == ['major', 'patch', 'label'] }
    def cast() { (parts as String[])[2] }

    def local() {
        def loud = parts.collect { it.toUpperCase() }
        loud[2]
    }

    def tuple() {
        def (first, second) = parts
        second
    }
}
