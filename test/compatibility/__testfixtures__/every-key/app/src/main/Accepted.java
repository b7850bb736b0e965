// TODO one
// TODO two
class Accepted {
    Object count = new Integer(1);

    void greet() { System.out.println("hello"); }
}
