package net.hotel;

import static net.hotel.rate.Rate.BASE;

import java.util.List;
import net.hotel.rate.*;
import org.innate.Gift;
import org.inn.wire.Message;

/**
 * Has a {@link net.hotel.rate.Rate}; see {@link net.hotel.rate} and {@code net.hotel.Room.Bed}.
 */
@net.hotel.rate.Seasonal
public class Room {
    // Was org.inn.Chamber once.
    net.hotel.rate.Rate rate = new net.hotel.rate.Rate();
    List<net.hotel.Room.Bed> beds;
    Gift gift;
    Message message;
    int price = BASE + net.hotel.rate.Rate.BASE;
    Object type = net.hotel.Room.class;
    Runnable open = net.hotel.Room::open;
    String name = "org.inn.Room";
    String setting = "org.inn.timeout";

    static void open() { }

    static class Bed { }
}
