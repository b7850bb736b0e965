public class Person {
    public String getLabel() {
        return "Ann";
    }
}
