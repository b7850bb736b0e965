import fresh.Tag;
import old.Neighbour;

@Tag(Neighbour.class)
public class Main {
    @fresh.Tag
    public static void main(String[] args) {
        System.out.println("tagged");
    }
}
