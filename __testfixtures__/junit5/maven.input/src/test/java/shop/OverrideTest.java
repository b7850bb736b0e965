package shop;

public class OverrideTest extends BaseTest {
    @Override
    public void prepare() {
        log.append("override");
    }

    @Override
    public void overridden() {
        if (!log.toString().equals("override")) throw new IllegalStateException(log.toString());
    }

    @Override
    public void ignored() {
        throw new IllegalStateException();
    }
}
