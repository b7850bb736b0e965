import java.util.*;

class Positioned {
    final List<String> steps = new LinkedList<>();

    Positioned() {
        steps.add("serve");
        steps.add(0, "stir");
        steps.add(1, "bake");
        steps.add(0, "weigh");
        steps.add(3, "cool");
    }

    String getWeigh() { return steps.get(0); }
    String getCool() { return steps.get(3); }
    String getServe() { return steps.get(4); }
}
