trait Greeter {
    String greet(String name, String mark = '!') { "Hello $name$mark" }
}

class Host implements Greeter {
    List all(List<String> names) { names.collect { greet it } }
}

class Parrot {
    String greet(String name) { name * 2 }
}
