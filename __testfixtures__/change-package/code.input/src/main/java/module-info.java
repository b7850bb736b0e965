module org.inn {
    requires org.inn.wire;
    exports org.inn.rate to org.inn.desk;
    opens org.inn;
    uses org.inn.rate.Rate;
    provides org.inn.rate.Rate with org.inn.rate.Rate;
}
