import java.util.*;

class Positioned {
    final List<String> steps = new LinkedList<>();

    Positioned() {
        steps.add("serve");
        steps.add(0, "bake");
        steps.add(0, "weigh");
        steps.add(2, "cool");
    }

    String getWeigh() { return steps.get(0); }
    String getCool() { return steps.get(2); }
    String getServe() { return steps.get(3); }
}
