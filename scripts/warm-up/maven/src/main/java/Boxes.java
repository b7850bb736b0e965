package maven;

class Boxes {
  Object one = new Integer(1);
}
