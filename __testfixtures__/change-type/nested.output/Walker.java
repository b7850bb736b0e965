import tree.Tree.*;

class Walker {
    Branch current;
}
