class Folded {
    private final steps = ['wash', 'dry']

    def again() { steps.join(',').split(',')[1] }
    def gathered() { steps.inject([]) { all, step -> all << step }[1] }
    def spread() { steps.with { first, second -> second } }
    def delegated() { steps.with { println withIndex() } }
    def text() { steps.join(',').toUpperCase() + steps.find { it.size() > 3 } }

    void counted() {
        int n = 0
        for (step in steps) {
            if (n == 1) println step
            n = n + 1
        }
    }
}
