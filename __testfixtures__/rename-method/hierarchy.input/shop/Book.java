package shop;

public class Book extends Goods implements Billed {}
