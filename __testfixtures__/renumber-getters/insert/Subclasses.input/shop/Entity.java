package shop;

import java.util.*;

public class Entity {
    protected final List<String> fields = new ArrayList<>();

    public Entity() {
        fields.add("id");
        fields.add("version");
    }

    public List<String> getFields() { return fields; }
}
