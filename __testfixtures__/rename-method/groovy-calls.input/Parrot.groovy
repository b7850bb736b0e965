class Parrot {
    String greet(String name) { name * 2 }
}
