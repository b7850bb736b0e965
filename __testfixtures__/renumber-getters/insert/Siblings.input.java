import java.util.*;

class Vehicle {
    final List<String> parts = new ArrayList<>(List.of("wheel"));
}

class Bike extends Vehicle {
    Bike() {
        parts.add("chain");
    }

    String describe() { return parts.get(0) + parts.get(1); }
}

class Car extends Vehicle {
    Car() {
        parts.add("engine");
    }

    String describe() { return parts.get(0) + parts.get(1); }
}
