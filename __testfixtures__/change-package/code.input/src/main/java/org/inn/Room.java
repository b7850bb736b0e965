package org.inn;

import static org.inn.rate.Rate.BASE;

import java.util.List;
import org.inn.rate.*;
import org.innate.Gift;
import org.inn.wire.Message;

/**
 * Has a {@link org.inn.rate.Rate}; see {@link org.inn.rate} and {@code org.inn.Room.Bed}.
 */
@org.inn.rate.Seasonal
public class Room {
    // Was org.inn.Chamber once.
    org.inn.rate.Rate rate = new org.inn.rate.Rate();
    List<org.inn.Room.Bed> beds;
    Gift gift;
    Message message;
    int price = BASE + org.inn.rate.Rate.BASE;
    Object type = org.inn.Room.class;
    Runnable open = org.inn.Room::open;
    String name = "org.inn.Room";
    String setting = "org.inn.timeout";

    static void open() { }

    static class Bed { }
}
