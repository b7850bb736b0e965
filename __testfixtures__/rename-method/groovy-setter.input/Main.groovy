class Lamp {
    private int watts

    void setLevel(int level) { watts = level * 10 }

    int getLevel() { watts }
}

def lamp = new Lamp()
lamp.level = 1 + 2
println lamp.level
