package net.hotel.rate;

public class Rate { public static final int BASE = 1; }
