package net.hotel

import net.hotel.rate.Rate as Price

class RoomSpec {
    def all = [Price, net.hotel.Room, "${net.hotel.rate.Rate.BASE}"]
}
