import java.util.List;

class Enums {
    enum Light { RED, AMBER, GREEN }

    static final List<Light> ORDER = List.of(Light.RED, Light.GREEN);

    Light getRed() { return ORDER.get(0); }
    Light getGreen() { return ORDER.get(1); }
}
