class Parentheses {
    static def key(Optional<String> o) {
        [(o.present ? o.get() : null): 1]
    }

    static def property(Optional<String> o) {
        [a: 1].(o.present ? o.get() : null)
    }

    static def called(Optional<String> o) {
        Optional<Closure> action = o.map { text -> { more -> text + more } }
        (action.present ? action.get() : null) 'z'
    }

    static def calledWithClosure(Optional<String> o) {
        Optional<Closure> action = o.map { text -> { more -> text + more() } }
        (action.present ? action.get() : null) { 'z' }
    }
}
