class Ticket {
    final Integer value = new Integer(1);
    final Integer viaLocal = new Integer(2);
    final Integer count = Integer.valueOf(3);
}
