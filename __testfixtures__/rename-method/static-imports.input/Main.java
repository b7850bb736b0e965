import static text.Words.trim;

public class Main {
    public static void main(String[] args) {
        System.out.println(trim(" a ") + trim(" bc ", 1) + Title.of(" d"));
    }
}
