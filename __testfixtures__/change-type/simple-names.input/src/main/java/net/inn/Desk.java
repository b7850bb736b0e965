package net.inn;

class Desk {
    String query = "select r from Room r";
    Object number = Room_.number;
    RoomImpl written;
}

class RoomImpl { }
