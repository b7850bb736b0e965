import tree.Tree;
import tree.Tree.Branch;

public class Main {
    static class Oak extends Tree<String> {
        Oak.Branch top = root;
    }

    public static void main(String[] args) {
        Tree<String>.Branch node = new Oak().new Branch();
        Branch raw = new Oak().top;
        System.out.println(node != raw);
    }
}
