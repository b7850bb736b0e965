package station;

import depot.Depot;

class Board {
    final Depot depot = new Depot();

    void announce(String number) {
        String train = depot.trainIfPresent(number);
        if (train != null) {
            System.out.println("next: " + train);
        }
    }

    String nested(String number) {
        return depot.trainIfPresent(depot.trainIfPresent(number)) + depot.firstTrain();
    }
}
