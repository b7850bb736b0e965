package depot;

import java.util.Optional;

public class Depot {
    public Optional<String> loadTrain(String number) {
        System.out.println("loading " + number);
        return Optional.ofNullable(number).filter(text -> !text.isBlank());
    }

    /** The train, or null. */
    public String trainIfPresent(String number) {
        Optional<String> train = loadTrain(number);
        if (train.isPresent()) {
            return train.get();
        } else {
            return null;
        }
    }

    public String firstTrain() {
        return trainIfPresent("1");
    }
}
