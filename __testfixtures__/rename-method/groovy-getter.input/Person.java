public class Person {
    public String getName() {
        return "Ann";
    }
}
