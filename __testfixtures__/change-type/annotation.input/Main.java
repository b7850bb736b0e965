import old.Neighbour;
import old.Tag;

@Tag(Neighbour.class)
public class Main {
    @old.Tag
    public static void main(String[] args) {
        System.out.println("tagged");
    }
}
