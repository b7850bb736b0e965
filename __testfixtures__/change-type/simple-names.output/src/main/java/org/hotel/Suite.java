package org.hotel;

@Entity
public class Suite { }
