import tree.Tree;
import tree.Tree.Node;

public class Main {
    static class Oak extends Tree<String> {
        Oak.Node top = root;
    }

    public static void main(String[] args) {
        Tree<String>.Node node = new Oak().new Node();
        Node raw = new Oak().top;
        System.out.println(node != raw);
    }
}
