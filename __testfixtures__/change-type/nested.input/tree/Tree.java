package tree;

public class Tree<T> {
    public class Node {
        public Node() {}
    }

    public Node root = new Node();
}
