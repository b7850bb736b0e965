package station;

class Spur extends depot.Siding implements depot.Promise { }
