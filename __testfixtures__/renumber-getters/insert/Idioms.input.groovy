class Chained {
    List envs = []

    Chained() {
        envs << 'dev' << 'stage' << 'prod'
    }

    String getDev() { envs[0] }
    String getStage() { envs.getAt(1) }
    String getProd() { envs[-1] }
}

class Commands {
    def envs = new ArrayList<String>()

    void init() {
        envs.add "dev"
        envs += ['stage']
        envs.with {
            add 'prod'
        }
    }

    def live() { envs[1..2] }
    def picked() { envs[0, 2].collect { "$it ${envs?.get(1)}" } }
}

class FromTheEnd {
    static final envs = ['dev', 'prod'].asImmutable()

    def getDev() { envs[-2] }
    def nextToLast() { envs[-2] }
    def getProd() { envs.last() }
}
