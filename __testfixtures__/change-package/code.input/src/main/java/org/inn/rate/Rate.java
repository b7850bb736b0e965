package org.inn.rate;

public class Rate { public static final int BASE = 1; }
