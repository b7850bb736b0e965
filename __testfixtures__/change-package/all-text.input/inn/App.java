package inn;

@ComponentScan("inn")
class App {
    String[] all = {"inn", "inn.App", "/inn/logo.txt", "inn.timeout", "select new inn.App(a) from A a", "/inn/rooms"};
}
