package org.inn

import org.inn.rate.Rate as Price

class RoomSpec {
    def all = [Price, org.inn.Room, "${org.inn.rate.Rate.BASE}"]
}
