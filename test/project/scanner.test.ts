import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withTree } from '../../src/syntax/tree.js';
import { scanJava } from '../../src/project/source/java-scanner.js';
import { readFile } from '../../src/project/source/tree-reader.js';
import { at, projectOf, show, signatures } from './support.js';

const AWKWARD = `
@Generated("}") package p.q;
import static java.util.Map.*;; import module java.sql;
/** @deprecated gone */ @Tags({"a", "b"}) public sealed class A<T extends Comparable<? super T> & Cloneable>
    extends B<int[], T>.C<T> implements I, @Marked J permits K {
  static { char c = '}', d = '\\''; String s = "\\"{" + """
      } \\""" class Not {"""; /* } */ // }
  }
  Map<T, T> a = new HashMap<T, T>(), b[] = { null, null }, c;
  boolean less = 1 < 2, more = 3 > 4, record;
  Runnable run = () -> { class Local { } };
  @Marked <U> U[] pick(A<T> this, final @Marked U first, U ... rest) [] throws X, Y { return this.a; }
  protected A(int n) { }
  non-sealed interface I { int N = 4 / 2; default int n() { return N; } }
  @interface Tag { String[] value() default { "{" }; }
  enum E implements I { @Deprecated ONE(1) { void f() { } }, TWO, ; E() { } }
  record R<V>(V v, int... more) { R { } }
}
class Second { }`;

const comparable = (data: unknown) =>
  JSON.parse(JSON.stringify(data, (key, value) => (key === 'hasDefault' ? undefined : value)));

describe('the Java scanner', () => {
  it('reads what the syntax tree has', () => {
    const source = AWKWARD.replace(';;', ';');
    const fromTree = withTree(source, 'java', (tree) => (expect(tree.error).toBeUndefined(), readFile(tree.root, 'A')));
    expect(comparable(scanJava(source, 'A', 'members'))).toEqual(comparable(fromTree));
  });

  it('skims the same classes as it reads', () => {
    const classes = (detail: 'classes' | 'members') =>
      JSON.stringify(scanJava(AWKWARD, 'A', detail), (key, value) => (key === 'members' ? undefined : value));
    expect(classes('classes')).toBe(classes('members'));
  });

  it('reads past type annotations', () => {
    const info = projectOf({ 'A.java': 'class A { <U> @M U @M [] f(java.lang.@M String @M ... all) { } }' }).find('A');
    expect(signatures(info.methods)).toEqual(['U[] f(String[])']);
  });

  it('keeps the members around a broken one, and says that there may be more', () => {
    const info = projectOf({ 'A.java': 'class A { int a() { ) } void (int; int b(); }' }).find('A');
    expect(signatures(info.methods)[0]).toBe('int a()');
    expect([info.incomplete.members, info.constructors]).toEqual([true, []]);
  });

  it('makes a class of a compact source file, which imports java.base', () => {
    const scope = projectOf({ 'Run.java': 'int n = 1; List<String> names() { return null; }' }).open('Run.java');
    expect(signatures(scope.classOf(scope.tree.root)!.methods)).toEqual(['List<String> names()']);
  });

  it('comes to an end on any damage', () => {
    const cut = fc.tuple(
      fc.nat(AWKWARD.length),
      fc.nat(40),
      fc.constantFrom('', '{', '}', '(', ')', '"', '/*', '<', '@'),
    );
    const property = fc.property(cut, ([start, length, junk]) => {
      const text = AWKWARD.slice(0, start) + junk + AWKWARD.slice(start + length);
      const { index } = projectOf({ 'A.java': text });
      expect(scanJava(text, 'A', 'members').classes.length).toBeLessThan(10);
      for (const { type } of index.constructionsIn(text, at('A.java')))
        expect(type.kind).toMatch(/class|unknown|variable/);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('constructionsIn', () => {
  const files = { 'Base.java': 'class Base { static class Long { @Deprecated Long() { } } }' };

  it.each([
    ['Object o = new /* a */ java.util.Date(1, f(2, 3), "4,");', ['java.util.Date/3']],
    ['Object o = new Thread(new java.util.HashMap<A, A>());', ['java.lang.Thread/undefined', 'java.util.HashMap/0']],
    ['Object o = new int[1], renew = "new Long()", c = A.class; /* new Long() */', []],
    ['Object o = f(Long::new, int[]::new);', ['java.lang.Long/undefined']],
    [
      'Object o = new Base() { Object in = new Long(); }, out = new Long(1);',
      ['Base/0', 'Base.Long/0', 'java.lang.Long/1'],
    ],
    ['class B extends Base { Object o = new Long(); }', ['Base/undefined', 'Base.Long/0']],
    ['void f() { class B extends Base { Object o = new Long(); } }', ['Base/undefined', 'Base.Long/0']],
    ['Object o = outer. // why\n new Long();', ['unknown/undefined']],
    ['void f() {', ['unknown/undefined']],
  ])('finds in %j %j', (body, expected) => {
    const found = [...projectOf(files).index.constructionsIn(`class A { ${body} }`, at('A.java'))];
    expect(found.map(({ type, argumentCount }) => `${show(type)}/${argumentCount}`)).toEqual(expected);
  });

  it.each([
    ['', 'StringBuilder', false],
    ['', 'Base', false],
    ['', 'Integer', true],
    ['', 'Old', true],
    ['', 'Older', true],
    ['', 'Absent', true],
    ['', 'org.absent.Base', true],
    ['import org.absent.Base;', 'Base', true],
    ['package shop;', 'Order', false],
    ['import shop . /* { */ Order ;', 'Order.Builder', false],
    ['import shop.*;', 'Order', false],
    ['import static shop.Order.*;', 'Builder', false],
    ['', 'shop.Order.Builder', false],
    ['import java.util.AbstractMap;', 'AbstractMap.SimpleEntry', false],
    ['class Own { }', 'Own', false],
    // A generated class is missing, although one of its name is somewhere else.
    ['import api.Order;', 'Order', true],
    ['package shop; import api.Order;', 'Order', true],
    ['package api;', 'Order', true],
    ['package api; // import shop.Order;\n', 'Order', true],
    ['package api;', 'Generated.Builder', true],
    ['package api;', 'Port.Builder', true],
    ['package api;', 'ArrayList', true],
  ])('in a large job, with %j, says whether %s may be deprecated', (imports, name, expected) => {
    const { index } = projectOf({
      ...files,
      'Two.java': 'class Two { class Old { /** @deprecated */ @Inject <T> Old() { } } }',
      'shop/Order.java': 'package shop; public class Order { public static class Builder { } }',
      'api/Port.java': 'package api; class Port { }',
      'more.groovy': 'class Older { @Deprecated Older() { } }',
    });
    const ask = () => [...index.constructionsIn(`${imports} class A { Object o = new ${name}(); }`, at('A.java'))];
    expect(Array.from({ length: 30 }, ask).at(-1)![0]!.mayBeDeprecated).toBe(expected);
  });
});
