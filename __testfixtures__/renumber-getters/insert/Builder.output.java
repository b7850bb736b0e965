import java.util.*;

class Builder {
    static final List<String> PLANETS = planets();

    private static List<String> planets() {
        List<String> all = new ArrayList<>();
        all.add("Mercury");
        all.add("Venus");
        all.add("Earth");
        return Collections.unmodifiableList(all);
    }

    String getVenus() {
        List<String> known = PLANETS;
        return known.get(1);
    }

    String getEarth() {
        List<String> known = PLANETS;
        return known.get(2);
    }
}
