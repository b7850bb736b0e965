package inn;

class Key { Room room; }
