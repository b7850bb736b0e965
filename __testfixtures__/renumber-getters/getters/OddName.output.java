class OddName {
    private final String[] ranks = {"gold", "silver", "bronze", "none"};

    String withGold() { return ranks[2]; }
    String third() { return ranks[3]; }
}
