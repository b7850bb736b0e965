import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/**
 * Writes what javac makes of every call and variable: {@code Attribute.java FILE_LIST OUTPUT [javac options]}.
 * After a line with a file's path come its rows: kind, end offset, target and type, with tabs between.
 */
public class Attribute extends TreePathScanner<Void, Void> {
    private final Trees trees;
    private final Types types;
    private final PrintWriter out;

    Attribute(JavacTask task, PrintWriter out) {
        this.trees = Trees.instance(task);
        this.types = task.getTypes();
        this.out = out;
    }

    public static void main(String[] args) throws IOException {
        var compiler = ToolProvider.getSystemJavaCompiler();
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        var sources = files.getJavaFileObjectsFromStrings(Files.readAllLines(Path.of(args[0])));
        var options = List.of(args).subList(2, args.length);
        var task = (JavacTask) compiler.getTask(null, files, diagnostics, options, null, sources);
        var units = task.parse();
        task.analyze();
        try (var out = new PrintWriter(args[1], StandardCharsets.UTF_8)) {
            for (CompilationUnitTree unit : units) {
                out.println(unit.getSourceFile().getName());
                new Attribute(task, out).scan(unit, null);
            }
        }
        var errors = diagnostics.getDiagnostics().stream().filter(d -> d.getKind() == Diagnostic.Kind.ERROR).toList();
        errors.stream().limit(10).forEach(System.err::println);
        if (!errors.isEmpty()) {
            System.err.println("javac found " + errors.size() + " errors; is the classpath complete?");
            System.exit(1);
        }
    }

    @Override
    public Void visitImport(ImportTree tree, Void unused) {
        return null;
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree tree, Void unused) {
        if (element(tree.getMethodSelect()) instanceof ExecutableElement method) {
            boolean isConstructor = method.getKind() == ElementKind.CONSTRUCTOR;
            row(isConstructor ? "super" : "call", signature(method), !isConstructor);
        }
        return super.visitMethodInvocation(tree, unused);
    }

    @Override
    public Void visitNewClass(NewClassTree tree, Void unused) {
        Element target = tree.getClassBody() == null ? element(tree) : superConstructor(tree.getClassBody());
        boolean isWritten = !isEnumConstant(getCurrentPath().getParentPath());
        if (isWritten && target instanceof ExecutableElement constructor) row("new", signature(constructor), false);
        scan(tree.getEnclosingExpression(), unused);
        scan(tree.getArguments(), unused);
        return scan(tree.getClassBody(), unused);
    }

    @Override
    public Void visitMemberReference(MemberReferenceTree tree, Void unused) {
        boolean isOfArray = trees.getTypeMirror(child(tree.getQualifierExpression())).getKind() == TypeKind.ARRAY;
        if (!isOfArray && element(tree) instanceof ExecutableElement method) row("reference", signature(method), false);
        return super.visitMemberReference(tree, unused);
    }

    @Override
    public Void visitIdentifier(IdentifierTree tree, Void unused) {
        variable(tree);
        return null;
    }

    @Override
    public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
        variable(tree);
        return super.visitMemberSelect(tree, unused);
    }

    private void variable(Tree tree) {
        if (!(element(tree) instanceof VariableElement variable)) return;
        String name = variable.getSimpleName().toString();
        if (List.of("this", "super", "class").contains(name)) return;
        if (!variable.getKind().isField()) row("variable", "local", true);
        else if (!isOfArray(variable)) row("variable", className(variable.getEnclosingElement()), true);
    }

    private boolean isEnumConstant(TreePath path) {
        Element declared = path.getLeaf().getKind() == Tree.Kind.VARIABLE ? trees.getElement(path) : null;
        return declared != null && declared.getKind() == ElementKind.ENUM_CONSTANT;
    }

    /** The constructor that javac makes for an anonymous class does nothing but call this one. */
    private Element superConstructor(ClassTree body) {
        for (Tree member : body.getMembers()) {
            if (member instanceof MethodTree method && method.getName().contentEquals("<init>")) {
                return new TreePathScanner<Element, Void>() {
                    @Override
                    public Element visitMethodInvocation(MethodInvocationTree call, Void unused) {
                        return trees.getElement(new TreePath(getCurrentPath(), call.getMethodSelect()));
                    }

                    @Override
                    public Element reduce(Element first, Element second) {
                        return first != null ? first : second;
                    }
                }.scan(child(method.getBody()), null);
            }
        }
        return null;
    }

    private TreePath child(Tree tree) {
        return new TreePath(getCurrentPath(), tree);
    }

    private Element element(Tree tree) {
        return trees.getElement(child(tree));
    }

    /** Code that javac generated has no end position. */
    private void row(String kind, String target, boolean hasType) {
        TreePath path = getCurrentPath();
        long end = trees.getSourcePositions().getEndPosition(path.getCompilationUnit(), path.getLeaf());
        TypeMirror type = hasType ? trees.getTypeMirror(path) : null;
        if (end >= 0) out.println(kind + "\t" + end + "\t" + target + "\t" + (type == null ? "" : written(type)));
    }

    private String signature(ExecutableElement method) {
        String owner = isOfArray(method) ? "java.lang.Object" : className(method.getEnclosingElement());
        String parameters = method.getParameters().stream().map(p -> erased(p.asType())).collect(Collectors.joining(", "));
        return owner + " " + method.getSimpleName() + "(" + parameters + ")";
    }

    /** javac keeps length and clone in a class of its own, which belongs to no package. */
    private static boolean isOfArray(Element member) {
        return member.getEnclosingElement() instanceof TypeElement owner
                && owner.getSimpleName().contentEquals("Array")
                && owner.getEnclosingElement().getKind() == ElementKind.OTHER;
    }

    /** The type in full; or, where source code cannot say it (a capture, an intersection), `~` and its erasure. */
    private String written(TypeMirror type) {
        String full = inFull(type);
        return full.contains("~") ? "~" + erased(type) : full;
    }

    private String inFull(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> inFull(((ArrayType) type).getComponentType()) + "[]";
            case TYPEVAR -> {
                String name = ((TypeVariable) type).asElement().getSimpleName().toString();
                yield SourceVersion.isIdentifier(name) && !type.toString().startsWith("capture#") ? name : "~";
            }
            case WILDCARD -> {
                var wildcard = (WildcardType) type;
                if (wildcard.getSuperBound() != null) yield "? super " + inFull(wildcard.getSuperBound());
                yield wildcard.getExtendsBound() == null ? "?" : "? extends " + inFull(wildcard.getExtendsBound());
            }
            case DECLARED -> {
                var arguments = ((DeclaredType) type).getTypeArguments().stream().map(this::inFull).toList();
                yield erased(type) + (arguments.isEmpty() ? "" : "<" + String.join(", ", arguments) + ">");
            }
            case INTERSECTION, UNION -> "~";
            default -> erased(type);
        };
    }

    private String erased(TypeMirror type) {
        TypeMirror erasure = type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID ? type : types.erasure(type);
        if (erasure instanceof ArrayType array && erasure.getKind() == TypeKind.ARRAY) return erased(array.getComponentType()) + "[]";
        if (erasure instanceof DeclaredType declared) return className(declared.asElement());
        return erasure.getKind().name().toLowerCase(java.util.Locale.ROOT);
    }

    /** A class in a method has no canonical name, so it goes by its simple one. */
    private static String className(Element type) {
        String name = type instanceof TypeElement named ? named.getQualifiedName().toString() : "";
        return name.isEmpty() ? "<anonymous>" : name;
    }
}
