import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, ROOT } from '../../support/project.js';
import { runGroovy } from '../jvm.js';

const FIXTURES = join(ROOT, '__testfixtures__/expand-bindable');

const MORE_BEANS = `import groovy.beans.*
import groovy.transform.*
import java.beans.*

@Vetoable class VetoOnly { int n; @Bindable String s }
@Bindable @Vetoable class Both { int n; volatile long big }
@Vetoable @Bindable class NoProperties { }
@Bindable class MethodsOnly { def work() { } }
class Shared { @Bindable int n, clamped; void setClamped(int it) { clamped = Math.min(it, 5) } }
class OwnGetter { @Bindable @Vetoable String s; String getS() { s?.toUpperCase() } }
class Overloaded { @Bindable int n; @Bindable String s; void setN(int a, int b) { } }
class Generic<T> { @Bindable T s; @Bindable int oldValue }
@CompileStatic class Keyed extends HashMap { @Bindable @Vetoable int n }
class Busy {
    private final PropertyChangeSupport own = new PropertyChangeSupport(this)
    @Bindable int n
    String toString() { own.firePropertyChange('private', 1, 2); 'busy' }
}
trait Events {
    final PropertyChangeSupport events = new PropertyChangeSupport(this)
    void addPropertyChangeListener(PropertyChangeListener it) { events.addPropertyChangeListener(it) }
    void removePropertyChangeListener(PropertyChangeListener it) { events.removePropertyChangeListener(it) }
    void firePropertyChange(String name, before, after) { events.firePropertyChange("woven $name", before, after) }
}
class Woven implements Events { @Bindable int n }
@ToString @Bindable class PrintedFirst { int n }
@Bindable @ToString class PrintedLast { int n }
@Canonical @Bindable class CanonicalFirst { int n }
@Canonical class CanonicalOnly { @Bindable int n }
@ToString(includeNames = true) @Canonical @Bindable class CanonicalNamed { int n }
@Bindable @Canonical class CanonicalLast { int n }
@Bindable @ToString @Vetoable class PrintedBetween { int n }
@Vetoable @ToString class PrintedAfterVeto { @Bindable int n }
@Bindable @ToString class PrintedBeforeVeto { @Vetoable int n }
`;

const CLASSES = [
  ...['bank.Account', 'Point', 'Dial', 'Complete', 'Panel', 'FieldOnly', 'Outer.Empty', 'Label', 'base.Model'],
  ...['app.Order', 'app.RushOrder', ...[...MORE_BEANS.matchAll(/class (\w+)/g)].map(([, name]) => name)],
];

/** Sets every property to a value, to the same again, to one that is vetoed and to one that a vetoer replaces. */
const MAIN = `import java.beans.*
import java.lang.reflect.Modifier

def valueOf(Class type, int n) {
    type == boolean ? n % 2 == 1 : type == List ? ["$n".toString()] : type in [String, Object] ? "v$n".toString() : n.asType(type)
}

def beans = [${CLASSES.map((name) => `new ${name}()`).join(', ')}, Outer.Switch.ON, new Outer().anonymous]
for (bean in beans) {
    def own = []
    for (def type = bean.getClass(); !type.name.startsWith('java'); type = type.superclass) own += type.declaredMethods.toList()
    own = own.findAll { Modifier.isPublic(it.modifiers) && !it.name.contains('$') && !it.name.contains('__') }
    println "\${bean.getClass().name}: \${own*.toGenericString().sort()}"

    def setters = own.findAll { it.name ==~ /set(?!MetaClass).+/ && it.parameterCount == 1 }.sort { it.name }
    def describe = { PropertyChangeEvent it -> "$it.propertyName $it.oldValue -> $it.newValue \${it.source.is(bean)}" }
    def onAsk = null
    def listener = { println "  changed \${describe(it)}" } as PropertyChangeListener
    if (bean.respondsTo('addPropertyChangeListener')) bean.addPropertyChangeListener(listener)
    if (bean.respondsTo('addVetoableChangeListener')) {
        bean.addVetoableChangeListener({
            println "  asked \${describe(it)}"
            def action = onAsk
            onAsk = null
            action?.call(it)
        } as VetoableChangeListener)
    }
    for (setter in setters) {
        def set = { int n -> bean."$setter.name"(valueOf(setter.parameterTypes[0], n)) }
        def steps = [[1, null], [1, null], [20, { throw new PropertyVetoException('no', it) }], [30, { set(7) }]]
        for (step in steps) {
            onAsk = step[1]
            try { set(step[0]) } catch (PropertyVetoException veto) { println "  vetoed $veto.message" }
            println "  now \${bean."g\${setter.name.drop(1)}"()}"
        }
    }
    if (bean.respondsTo('removePropertyChangeListener')) bean.removePropertyChangeListener(listener)
    setters.each { bean."$it.name"(valueOf(it.parameterTypes[0], 2)) }
    if (own.any { it.name == 'toString' }) println "  printed \${bean.toString().replaceAll(/\\[.*?]/, '[]')}"
}
`;

test('real Groovy fires the same events in the same order before and after, vetoes included', () => {
  const inputs = readdirSync(FIXTURES, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.input.*\.groovy$/.test(name),
  );
  const sources = {
    ...Object.fromEntries(inputs.map((name) => [name, readFileSync(join(FIXTURES, name))])),
    'MoreBeans.groovy': MORE_BEANS,
    'main.groovy': MAIN,
  };
  const folder = project(sources);
  const before = runGroovy(folder, Object.keys(sources), 'before');
  const { stderr, status } = folder.jvmshift(['-t', 'expand-bindable', '.']);
  expect(status, stderr).toBe(0);

  const stillAnnotated = Object.keys(sources).flatMap(
    (name) => folder.read(name).match(/@\S*(Bindable|Vetoable|Bound)\s+(?!class)\w[\w ]*/g) ?? [],
  );
  expect(stillAnnotated.map((text) => text.trim().split(' ').at(-1)).sort()).toEqual(['level', 'n', 'n', 'name']);
  expect(before).toEqual(
    expect.arrayContaining(['  vetoed no', '  asked limit 1 -> 20 true', '  changed balance 7 -> 30 true']),
  );
  expect(runGroovy(folder, Object.keys(sources), 'after')).toEqual(before);
});
