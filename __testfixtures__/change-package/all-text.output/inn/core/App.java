package inn.core;

@ComponentScan("inn.core")
class App {
    String[] all = {"inn", "inn.core.App", "/inn/core/logo.txt", "inn.timeout", "select new inn.core.App(a) from A a", "/inn/rooms"};
}
