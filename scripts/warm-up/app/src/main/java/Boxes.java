package app;

class Boxes {
  Object one = new Integer(1);
}
