package org.net.inn;

public class Bar { }
