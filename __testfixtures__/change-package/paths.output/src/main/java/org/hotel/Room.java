package org.hotel;

class Room {
    Object logo = Room.class.getResource("../../../logo.txt");
    String elsewhere = "../../../no-such-file";
}
