package net.inn;

public class Room { }
