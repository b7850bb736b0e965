module org.inn {
    requires org.inn.wire;
    exports net.hotel.rate to org.inn.desk;
    opens net.hotel;
    uses net.hotel.rate.Rate;
    provides net.hotel.rate.Rate with net.hotel.rate.Rate;
}
