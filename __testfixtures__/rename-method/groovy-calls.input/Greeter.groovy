trait Greeter {
    String greet(String name, String mark = '!') { "Hello $name$mark" }
}
