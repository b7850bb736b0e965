package org.inn.rate;

public @interface Seasonal { }
