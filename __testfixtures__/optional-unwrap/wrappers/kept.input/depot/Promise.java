package depot;

public interface Promise {
    String promised(String name);
}
