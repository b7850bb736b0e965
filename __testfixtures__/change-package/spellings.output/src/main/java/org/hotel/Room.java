package org.hotel;

public class Room { }
