package use;

class Inherited {
    Object crate = new ship.Crate("b") { Object tag = new Tag(); };
}

class Tag { }
