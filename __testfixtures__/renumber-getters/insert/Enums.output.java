import java.util.List;

class Enums {
    enum Light { RED, AMBER, GREEN }

    static final List<Light> ORDER = List.of(Light.RED, Light.AMBER, Light.GREEN);

    Light getRed() { return ORDER.get(0); }
    Light getAmber() { return ORDER.get(1); }
    Light getGreen() { return ORDER.get(2); }
}
