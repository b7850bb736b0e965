class Meter {
    private final Long guard = new Long(0)
    @groovy.transform.Synchronized('guard') void tick() { }
}
