package desk;

class Key { Suite room; }
