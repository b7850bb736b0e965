class MoreForms {
    static String upper(Optional<String> o) {
        if (o.present) {
            o.get().toUpperCase()
        }
    }

    static def bare(Optional<String> o) {
        if (!o.present) return
        return o.get()
    }

    static def guarded(Optional<String> o) {
        o != null && o.present ? o.get() : null
    }

    static def untyped(o) {
        o ? o.get() : null
    }
}
