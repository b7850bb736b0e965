package depot;

public class Siding extends Yard {
    @Override
    public String overridden(String name) { return "siding"; }
}
