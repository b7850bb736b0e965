class Chained {
    List envs = []

    Chained() {
        envs << 'dev' << 'qa' << 'stage' << 'prod'
    }

    String getDev() { envs[0] }
    String getQa() { envs[1] }
    String getStage() { envs.getAt(2) }
    String getProd() { envs[-1] }
}

class Commands {
    def envs = new ArrayList<String>()

    void init() {
        envs.add "dev"
        envs.add "qa"
        envs += ['stage']
        envs.with {
            add 'prod'
        }
    }

    def live() { envs[2..3] }
    def picked() { envs[0, 3].collect { "$it ${envs?.get(2)}" } }
}

class FromTheEnd {
    static final envs = ['dev', 'qa', 'prod'].asImmutable()

    def getDev() { envs[-3] }
    def getQa() { envs[-2] }
    def nextToLast() { envs[-2] }
    def getProd() { envs.last() }
}
