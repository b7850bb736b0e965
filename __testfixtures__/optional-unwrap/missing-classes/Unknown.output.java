import java.util.Optional;
import org.example.Maybe;
import org.example.Route;

class Unknown {
    Route direct(Optional<Route> route) {
        return route.orElse(null);
    }

    String cannotThrowHere(Optional<Route> route) {
        return route.map(value -> "via " + value.describe()).orElse(null);
    }

    String anotherClass(Maybe<String> city) {
        return city.isPresent() ? city.get() : null;
    }

    String unknownReceiver(Route route) {
        var city = route.destination();
        return city.isEmpty() ? null : city.get();
    }

    String mayThrow(Optional<Route> route) throws Exception {
        return route.isPresent() ? "via " + route.get().describe() : null;
    }

    String mayBeGeneric(Optional<Route> route) {
        return route.isPresent() ? route.get().attribute("name") : null;
    }
}
