import java.util.*;

class Constructors {
    private final List<String> stages = new ArrayList<>(8);

    {
        stages.add("fetch");
    }

    Constructors() {
        this.stages.add("build"); // the slow one
        this.stages.add("lint");
        addLast();
    }

    Constructors(int retries) {
        this();
    }

    Constructors(String branch) {
        Collections.addAll(stages, "build", "lint", "test");
        stages.addAll(Arrays.asList("ship"));
    }

    private void addLast() {
        stages.add("test");
        stages.add("ship");
    }

    void addStage(String stage) { stages.add(stage); }

    String getFetch() { return stages.get(0); }
    String getBuild() { return stages.get(1); }
    String getLint() { return stages.get(2); }
    String getTest() { return stages.get((3)); }
    String getShip() { return stages.get(0x04); }
}
