import java.util.*;

class Ends {
    private final Stack<String> stops = new Stack<>();

    Ends() {
        stops.add("mall");
        stops.add("park");
    }

    String top() { return stops.peek(); }
    String end() { return stops.lastElement(); }
    String counted() { return stops.get(stops.size() - 1); }
    String start() { return stops.firstElement(); }
}
