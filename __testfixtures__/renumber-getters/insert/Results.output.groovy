class Results {
    private List<String> tags = ['a', 'b', 'c']

    def ifAllowed(boolean ok) {
        if (ok) { tags } else { null }
    }

    def orDefault(List other) {
        other ?: tags
    }

    def guarded() {
        try { tags } finally { println 'done' }
    }

    void printed(boolean ok) {
        if (ok) { println tags }
    }

    def lastTag() { tags[2] }
}
