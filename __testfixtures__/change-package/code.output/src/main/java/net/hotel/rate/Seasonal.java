package net.hotel.rate;

public @interface Seasonal { }
