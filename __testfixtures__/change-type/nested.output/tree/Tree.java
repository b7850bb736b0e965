package tree;

public class Tree<T> {
    public class Branch {
        public Branch() {}
    }

    public Branch root = new Branch();
}
