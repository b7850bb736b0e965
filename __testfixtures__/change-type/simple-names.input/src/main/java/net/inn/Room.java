package net.inn;

@Entity
public class Room { }
