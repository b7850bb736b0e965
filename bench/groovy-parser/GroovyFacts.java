import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.codehaus.groovy.ast.*;
import org.codehaus.groovy.ast.expr.*;
import org.codehaus.groovy.ast.stmt.*;
import org.codehaus.groovy.control.SourceUnit;

/**
 * Reads paths from standard input and prints a line for each: "rejected", or "accepted" and the facts of Groovy's
 * own tree, all separated by tabs. facts.mjs gives the same facts for our tree.
 */
public class GroovyFacts extends ClassCodeVisitorSupport {
    private final List<String> facts = new ArrayList<>(List.of("accepted"));
    private final Set<String> seen = new HashSet<>();

    public static void main(String[] arguments) throws Exception {
        var paths = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        var out = new PrintStream(System.out, false, StandardCharsets.UTF_8);
        for (String path; (path = paths.readLine()) != null; ) {
            ModuleNode module = parse(new String(Files.readAllBytes(Path.of(path)), StandardCharsets.UTF_8));
            out.println(module == null ? "rejected" : String.join("\t", new GroovyFacts().of(module)));
        }
        out.flush();
    }

    /** Stops after conversion and runs no AST transformation, so nothing is resolved, fetched or executed. */
    private static ModuleNode parse(String text) {
        SourceUnit unit = SourceUnit.create("Script.groovy", text.startsWith("\uFEFF") ? text.substring(1) : text);
        try {
            unit.parse();
            unit.completePhase();
            unit.nextPhase();
            unit.convert();
            unit.getAST().getClasses(); // builds the script's class, which can still fail
        } catch (RuntimeException | AssertionError rejection) {
            return null;
        }
        return unit.getErrorCollector().hasErrors() ? null : unit.getAST();
    }

    private List<String> of(ModuleNode module) {
        visitPackage(module.getPackage());
        visitImports(module);
        module.getStatementBlock().visit(this);
        module.getMethods().forEach(this::visitMethod);
        for (ClassNode type : module.getClasses()) {
            if (type.isScript()) continue;
            String name = type.getNameWithoutPackage();
            if (type.getOuterClass() != null) name = type.getName().substring(type.getOuterClass().getName().length() + 1);
            add(type, "class", type instanceof InnerClassNode inner && inner.isAnonymous() ? "?" : name);
            visitAnnotations(type);
            type.getFields().forEach(this::visitField);
            type.getDeclaredConstructors().forEach(this::visitConstructor);
            type.getMethods().forEach(this::visitMethod);
            visitObjectInitializerStatements(type);
        }
        return facts;
    }

    /**
     * The parser makes up nodes, which have no position (for try-with-resources), and repeats others (the block
     * of a multi-catch).
     */
    private void add(ASTNode node, String kind, String description) {
        String fact = node.getLineNumber() + " " + kind + " " + description;
        if (node.getLineNumber() > 0 && seen.add(span(node) + fact)) facts.add(fact);
    }

    private static List<Integer> span(ASTNode node) {
        return List.of(node.getLineNumber(), node.getColumnNumber(), node.getLastLineNumber(), node.getLastColumnNumber());
    }

    private static String plain(String name) {
        return name != null && name.matches("[A-Za-z_][\\w$]*") ? name : "?";
    }

    /** Named arguments count as one, the map that they are passed in. */
    private static int count(Expression arguments) {
        return arguments instanceof TupleExpression tuple ? tuple.getExpressions().size() : 1;
    }

    private static String operator(Expression expression) {
        if (expression instanceof ElvisOperatorExpression) return "?:";
        if (!(expression instanceof BinaryExpression binary)) return "_";
        String text = binary.getOperation().getText();
        return text.endsWith("[") ? "[" : text;
    }

    private void visitDefaults(Parameter[] parameters) {
        for (Parameter parameter : parameters) {
            visitAnnotations(parameter);
            if (parameter.hasInitialExpression()) parameter.getInitialExpression().visit(this);
        }
    }

    @Override
    protected SourceUnit getSourceUnit() {
        return null;
    }

    @Override
    protected void visitConstructorOrMethod(MethodNode method, boolean constructor) {
        int parameters = method.getParameters().length;
        if (constructor) add(method, "constructor", "/" + parameters);
        else if (!method.isStaticConstructor()) add(method, "method", plain(method.getName()) + "/" + parameters);
        visitDefaults(method.getParameters());
        super.visitConstructorOrMethod(method, constructor);
    }

    @Override
    public void visitMethodCallExpression(MethodCallExpression call) {
        if (call.getObjectExpression() instanceof ClosureExpression closure && isMadeUp(call, closure)) {
            closure.getCode().visit(this);
            return;
        }
        String name = call.getMethod() instanceof ConstantExpression ? call.getMethodAsString() : null;
        add(call, "call", plain(name) + "/" + count(call.getArguments()));
        super.visitMethodCallExpression(call);
    }

    /** A switch expression, and statements in a GString, become a closure and a call that takes up no more text. */
    private static boolean isMadeUp(MethodCallExpression call, ClosureExpression closure) {
        return call.getLineNumber() < 0 || span(call).equals(span(closure));
    }

    @Override
    public void visitConstructorCallExpression(ConstructorCallExpression call) {
        ClassNode type = call.isUsingAnonymousInnerClass() ? call.getType().getUnresolvedSuperClass() : call.getType();
        String name = call.isSuperCall() ? "super" : call.isThisCall() ? "this" : type.getNameWithoutPackage();
        add(call, call.isSpecialCall() ? "call" : "new", name + "/" + count(call.getArguments()));
        super.visitConstructorCallExpression(call);
    }

    @Override
    public void visitClosureExpression(ClosureExpression closure) {
        Parameter[] parameters = closure.getParameters() == null ? Parameter.EMPTY_ARRAY : closure.getParameters();
        add(closure, "closure", "/" + parameters.length);
        visitDefaults(parameters);
        super.visitClosureExpression(closure);
    }

    @Override
    public void visitDeclarationExpression(DeclarationExpression declaration) {
        boolean tuple = declaration.isMultipleAssignmentDeclaration();
        String name = tuple ? "?" : plain(declaration.getVariableExpression().getName());
        if (!name.startsWith("__$$resource")) add(declaration, "variable", name);
        visitAnnotations(declaration);
        declaration.getRightExpression().visit(this);
    }

    @Override
    public void visitCastExpression(CastExpression cast) {
        add(cast, "cast", operator(cast.getExpression()));
        super.visitCastExpression(cast);
    }

    @Override
    public void visitBinaryExpression(BinaryExpression binary) {
        add(binary, "operator", operator(binary.getLeftExpression()) + " " + operator(binary));
        super.visitBinaryExpression(binary);
    }

    @Override
    public void visitGStringExpression(GStringExpression string) {
        add(string, "gstring", "/" + string.getValues().size());
        super.visitGStringExpression(string);
    }
}
