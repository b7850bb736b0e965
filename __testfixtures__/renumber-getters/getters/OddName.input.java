class OddName {
    private final String[] ranks = {"gold", "bronze", "none"};

    String withGold() { return ranks[1]; }
    String third() { return ranks[2]; }
}
