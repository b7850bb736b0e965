import tree.Tree.*;

class Walker {
    Node current;
}
