package org.hotel;

public class Suite { }
