// Reads paths from standard input. For each it prints a line: "rejected", or "accepted" and the facts of Groovy's own
// tree, all separated by tabs. facts.mjs gives the same facts for jvmshift's answers.

import org.codehaus.groovy.ast.*
import org.codehaus.groovy.ast.expr.*
import org.codehaus.groovy.ast.stmt.*
import org.codehaus.groovy.control.SourceUnit

/** Stops after conversion and runs no AST transformation, so nothing is resolved, fetched or executed. */
ModuleNode parse(String path) {
    def unit = SourceUnit.create('Script.groovy', new File(path).getText('UTF-8').replaceFirst('^\uFEFF', ''))
    try {
        unit.parse()
        unit.completePhase()
        unit.nextPhase()
        unit.convert()
    } catch (RuntimeException | AssertionError ignored) {
        return null
    }
    unit.errorCollector.hasErrors() ? null : unit.AST
}

String typeName(ClassNode type) {
    type.array ? typeName(type.componentType) + '[]' : type.nameWithoutPackage.tokenize('.').last()
}

String ownName(ClassNode type) {
    if (type.script) return '(script)'
    if (type instanceof InnerClassNode && type.anonymous) return '(anonymous)'
    type.outerClass ? type.name.substring(type.outerClass.name.size() + 1) : type.nameWithoutPackage
}

String oneLine(String text) {
    text.replaceAll(/[\s\x00-\x1f]+/, ' ').trim()
}

String classFact(ClassNode type) {
    if (ownName(type) in ['(script)', '(anonymous)']) return "class ${ownName(type)}"
    def supertypes = [type.unresolvedSuperClass, *type.interfaces].findAll { it?.lineNumber > 0 }
    "class ${type.lineNumber} ${ownName(type)}: ${supertypes.collect { typeName(it) }.join(', ')}"
}

String methodFact(ClassNode owner, MethodNode method) {
    def parameters = method.parameters.collect { "${typeName(it.type)} ${it.name}${it.hasInitialExpression() ? ' =' : ''}" }
    def head = method instanceof ConstructorNode ? 'new' : "${typeName(method.returnType)} ${oneLine(method.name)}"
    "method ${method.lineNumber}-${method.lastLineNumber} ${ownName(owner)}: ${head}(${parameters.join(', ')})"
}

List<String> outlineFacts(ClassNode type) {
    def methods = (type.methods + type.declaredConstructors).findAll { it.lineNumber > 0 && !it.staticConstructor }
    def fields = type.fields.findAll { it.lineNumber > 0 && !type.script }
    [classFact(type), *methods.collect { methodFact(type, it) }, *fields.collect { "field ${ownName(type)}: ${it.name}" }]
}

List<Statement> statementsOf(MethodNode method) {
    method.code instanceof BlockStatement ? method.code.statements : [method.code] - null
}

List<MethodNode> featuresOf(ClassNode type) {
    type.methods.findAll { method -> statementsOf(method).any { it.statementLabels } }
}

/** Groovy keeps the labels of a statement from the inside out. */
List<String> blocksOf(Statement statement) {
    def value = statement instanceof ExpressionStatement && statement.expression instanceof ConstantExpression ?
            statement.expression.value : null
    def labels = statement.statementLabels?.reverse() ?: []
    labels.withIndex(1).collect { label, n -> n == labels.size() && value instanceof String ? "$label $value".trim() : label }
}

int cellsIn(Expression row) {
    row instanceof BinaryExpression && row.operation.text in ['|', '||'] ?
            cellsIn(row.leftExpression) + cellsIn(row.rightExpression) : 1
}

boolean isRow(List<Expression> line) {
    def isPipeOrAssignment = line[0] instanceof BinaryExpression && line[0].operation.text in ['<<', '=']
    !isPipeOrAssignment && (line.size() > 1 || cellsIn(line[0]) > 1)
}

/** The lines of the where block that are a header or a row of a table. */
int tableLinesOf(MethodNode method) {
    statementsOf(method)
            .dropWhile { !('where' in it.statementLabels) }
            .takeWhile { !('filter' in it.statementLabels) }
            .findAll { it instanceof ExpressionStatement }
            .groupBy { it.expression.lineNumber }
            .count { line, statements -> isRow(statements*.expression) }
}

String featureFact(ClassNode specification, MethodNode method) {
    def blocks = statementsOf(method).collectMany { blocksOf(it) }.collect { oneLine(it) }
    "feature ${ownName(specification)}: ${oneLine(method.name)} [${blocks.join('; ')}] ${tableLinesOf(method)}"
}

ClassNode superclassOf(ClassNode type, Map<String, ClassNode> classes) {
    def name = type.unresolvedSuperClass?.name
    def module = type.module
    def prefixes = ['', module.packageName ?: '', *module.starImports*.packageName]
    module.classes.find { it != type && ownName(it) == name } ?: classes[module.getImportType(name)?.name] ?:
            prefixes.findResult { classes[it + name] }
}

List<String> featureFacts(ClassNode type, Map<String, ClassNode> classes) {
    if (type.script || !(type.unresolvedSuperClass?.lineNumber > 0)) return []
    def lineage = [type] as LinkedHashSet
    for (def base = type; (base = superclassOf(base, classes)) && lineage.add(base);) {}
    lineage.collectMany { featuresOf(it) }.collect { featureFact(type, it) }
}

def modules = System.in.newReader('UTF-8').readLines().collect { parse(it) }
def classes = modules.findAll().collectMany { it.classes }.findAll { !it.script }.collectEntries { [it.name, it] }
def output = new PrintStream(System.out, false, 'UTF-8')
for (module in modules) {
    def declared = module?.classes?.findAll { !it.script || module.methods || !module.statementBlock.empty }
    def facts = declared?.collectMany { outlineFacts(it) + featureFacts(it, classes) }
    output.println(module ? ['accepted', *facts].join('\t') : 'rejected')
}
output.flush()
