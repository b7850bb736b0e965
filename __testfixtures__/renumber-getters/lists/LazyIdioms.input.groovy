class Annotated {
    @Lazy List modes = { ['off', 'full'] }()
    def getFull() { modes[1] }
}

class Elvis {
    private List modes
    def getFull() {
        modes = modes ?: ['off', 'full']
        modes[1]
    }
}

class Truth {
    private List modes
    List getModes() {
        if (!modes) modes = ['off', 'full']
        modes
    }
    def getFull() { getModes()[1] }
}
