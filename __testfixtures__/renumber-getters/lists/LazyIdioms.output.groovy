class Annotated {
    @Lazy List modes = { ['off', 'eco', 'full'] }()
    def getFull() { modes[2] }
}

class Elvis {
    private List modes
    def getFull() {
        modes = modes ?: ['off', 'eco', 'full']
        modes[2]
    }
}

class Truth {
    private List modes
    List getModes() {
        if (!modes) modes = ['off', 'eco', 'full']
        modes
    }
    def getFull() { getModes()[2] }
}
