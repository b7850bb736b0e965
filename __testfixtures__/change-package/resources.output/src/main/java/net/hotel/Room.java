package net.hotel;

public interface Room { class Suite implements Room { } }
