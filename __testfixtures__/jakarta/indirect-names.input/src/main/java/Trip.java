class Trip {
    String jakarta = "CGK";
    Object fetch = javax.persistence.FetchType.LAZY;

    boolean isPlatform(String name) { return name.startsWith("javax."); }
}
