package inn;

public class Room {
    Key key = new Key();
    Guest guest;

    public static class Bed { }
}
