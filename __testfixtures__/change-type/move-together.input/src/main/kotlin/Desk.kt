import inn.Room
