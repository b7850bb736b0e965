package shop.search;

public class Index { }
