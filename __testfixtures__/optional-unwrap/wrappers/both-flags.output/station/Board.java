package station;

import depot.Depot;

class Board {
    final Depot depot = new Depot();

    void announce(String number) {
        depot.loadTrain(number).ifPresent(train -> {
            System.out.println("next: " + train);
        });
    }

    String nested(String number) {
        return depot.loadTrain(depot.loadTrain(number).orElse(null)).orElse(null) + depot.loadTrain("1").orElse(null);
    }
}
