package desk;

import inn.Guest;

public class Suite {
    Key key = new Key();
    Guest guest;

    public static class Bed { }
}
