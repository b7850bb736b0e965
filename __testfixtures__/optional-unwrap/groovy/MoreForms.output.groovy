class MoreForms {
    static String upper(Optional<String> o) {
        o.map { it.toUpperCase() }.orElse(null)
    }

    static def bare(Optional<String> o) {
        return o.orElse(null)
    }

    static def guarded(Optional<String> o) {
        o?.orElse(null)
    }

    static def untyped(o) {
        o ? o.get() : null
    }
}
