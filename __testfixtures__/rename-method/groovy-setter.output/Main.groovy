class Lamp {
    private int watts

    void dim(int level) { watts = level * 10 }

    int getLevel() { watts }
}

def lamp = new Lamp()
lamp.dim(1 + 2)
println lamp.level
