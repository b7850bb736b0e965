package shop;

class Hiding extends Entity {
    final String[] fields = {"x", "y"};

    String both() { return fields[1] + super.fields.get(1); }
}
