package depot;

import java.util.Optional;

public class Depot {
    public Optional<String> loadTrain(String number) {
        System.out.println("loading " + number);
        return Optional.ofNullable(number).filter(text -> !text.isBlank());
    }
}
