// Prints the target that Groovy's static type checker gives each call, as: file, line, column, kind, name, signature.
// Usage: StaticTargets.groovy FILE_LIST. The position is that of the method's or property's name, or of `new`.
import java.lang.reflect.Modifier
import org.codehaus.groovy.ast.*
import org.codehaus.groovy.ast.expr.*
import org.codehaus.groovy.control.*
import org.codehaus.groovy.transform.stc.*
import org.codehaus.groovy.transform.trait.Traits

class Calls extends ClassCodeVisitorSupport {
    SourceUnit sourceUnit
    List<Map> found

    private void add(Expression call, ASTNode place, String kind, String name) {
        if (name && place.lineNumber > 0) found << [call: call, row: [sourceUnit.name, place.lineNumber, place.columnNumber, kind, name]]
    }

    void visitMethodCallExpression(MethodCallExpression call) {
        add(call, call.method, 'call', call.methodAsString)
        super.visitMethodCallExpression(call)
    }

    void visitStaticMethodCallExpression(StaticMethodCallExpression call) {
        add(call, call, 'call', call.method)
        super.visitStaticMethodCallExpression(call)
    }

    void visitConstructorCallExpression(ConstructorCallExpression call) {
        if (!call.specialCall && !call.usingAnonymousInnerClass) add(call, call, 'new', 'new')
        super.visitConstructorCallExpression(call)
    }

    void visitPropertyExpression(PropertyExpression access) {
        add(access, access.property, 'property', access.propertyAsString)
        super.visitPropertyExpression(access)
    }
}

String erased(ClassNode type) {
    type.array ? erased(type.componentType) + '[]' : type.redirect().name.replace('$', '.')
}

/** As the source declares it, without what the compiler adds. */
String signatureOf(MethodNode target) {
    def method = target instanceof ExtensionMethodNode ? target.extensionMethodNode : target
    // A class has a bridge for each method of its traits.
    def bridge = method.annotations.find { it.classNode.name == Traits.TraitBridge.name }
    def (owner, types) = [bridge?.getMember('traitClass')?.type ?: method.declaringClass, method.parameters*.type]
    boolean isConstructor = method.name == '<init>'
    boolean isOfTrait = owner.name.endsWith('$Trait$Helper')
    boolean takesOuter = isConstructor && owner.outerClass && !Modifier.isStatic(owner.modifiers) && types[0] == owner.outerClass
    // For named arguments that set properties, the checker makes up a constructor that takes a Map.
    boolean isMadeUp = isConstructor && types == [ClassHelper.MAP_TYPE] && !owner.getDeclaredConstructor(method.parameters)
    if (isOfTrait || takesOuter || isMadeUp) types = types.drop(1)
    "${erased(owner) - ~/\.Trait\.Helper$/} ${method.name}(${types.collect { erased(it) }.join(', ')})"
}

def unit = new CompilationUnit()
new File(args[0]).eachLine('UTF-8') { unit.addSource(new File(it)) }
// The static compiler replaces some calls after it has checked them, so they are gathered before.
def found = []
unit.compile(Phases.CANONICALIZATION)
unit.AST.classes.each { new Calls(sourceUnit: it.module.context, found: found).visitClass(it) }
unit.compile(Phases.INSTRUCTION_SELECTION)
for (each in found) {
    def target = each.call.getNodeMetaData(StaticTypesMarker.DIRECT_METHOD_CALL_TARGET)
    if (target?.declaringClass) println((each.row + signatureOf(target)).join('\t'))
}
