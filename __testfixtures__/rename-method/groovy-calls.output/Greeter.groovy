trait Greeter {
    String welcome(String name, String mark = '!') { "Hello $name$mark" }
}
