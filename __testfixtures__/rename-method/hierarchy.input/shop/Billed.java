package shop;

public interface Billed extends Priced {}
