package inn;

public class Guest {
    Room room;
    String query = "select new inn.Room(r) from R r";
}
