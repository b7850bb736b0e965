import static text.Words.clean;
import static text.Words.trim;

public class Main {
    public static void main(String[] args) {
        System.out.println(clean(" a ") + trim(" bc ", 1) + Title.of(" d"));
    }
}
