class Inherited extends org.example.Table {
    String getB() { return names.get(1); }
}
