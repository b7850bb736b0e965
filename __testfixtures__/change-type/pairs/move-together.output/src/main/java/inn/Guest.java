package inn;

import desk.Suite;

public class Guest {
    Suite room;
    String query = "select new inn.Room(r) from R r";
}
