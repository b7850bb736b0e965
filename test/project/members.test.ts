import { describe, expect, it } from 'vitest';
import { at, projectOf, show, signatures } from './support.js';

const java = (source: string, others = {}) => projectOf({ 'A.java': source, ...others }).find('A');
const groovy = (source: string) => projectOf({ 'A.groovy': source }).find('A');

describe('what the compiler adds', () => {
  it('adds a default constructor with the access of its class', () => {
    const [constructor] = java('public class A {}').constructors;
    expect([constructor!.generatedBy, ...constructor!.modifiers]).toEqual(['compiler', 'public']);
  });

  it('completes an enum', () => {
    const info = java('enum A { X(1) { }, @Deprecated Y; }');
    expect(signatures(info.methods)).toEqual(['A[] values()', 'A valueOf(String)']);
    expect(show(info.superclass)).toBe('java.lang.Enum<A>');
    expect(info.fields.map(({ name, deprecation }) => [name, !!deprecation])).toEqual([
      ['X', false],
      ['Y', true],
    ]);
  });

  it('completes a record', () => {
    const info = java(
      'record A<T>(T first, int... rest) { A(T only) { this(only, 1); } public T first() { return null; } }',
    );
    expect(signatures(info.constructors)).toEqual(['A(T)', 'A(T, int[])']);
    expect(info.methods.slice(0, 2).map(({ returnsField }) => returnsField)).toEqual([undefined, 'rest']);
    expect(signatures(java('record A(int x) { @Deprecated A { } }').deprecatedConstructors)).toEqual(['A(int)']);
  });

  it('gives the members of an interface their modifiers', () => {
    const info = java('interface A { int N = 1; void f(); class In {} }');
    expect([...info.fields[0]!.modifiers]).toEqual(['public', 'static', 'final']);
    expect([...info.methods[0]!.modifiers]).toEqual(['public', 'abstract']);
    expect([...info.memberClass('In')!.modifiers]).toEqual(['public', 'static']);
  });

  it('knows a getter from a method that returns something else', () => {
    const info = java(
      'class A { int n; int a() { return this.n; } int b(int n) { return n; } int c() { return n + 1; } }',
    );
    expect(info.methods.map(({ returnsField }) => returnsField)).toEqual(['n', undefined, undefined]);
    expect(info.methods[0]!.place).toEqual({ path: at('A.java'), language: 'java', line: 1, column: 22 });
  });
});

describe('deprecation', () => {
  it.each([
    ['@Deprecated(since = "2", forRemoval = true)', { since: '2', forRemoval: true }],
    ['/** @deprecated */', { forRemoval: false }],
    [
      '/**\n * @deprecated use\n * {@link #A(int, int)} or <b>{@code of<T>}</b>.\n * @see B */',
      { forRemoval: false, advice: 'use A(int, int) or of<T>.' },
    ],
    [
      '/** @deprecated see {@link B#c() the factory} */ @java.lang.Deprecated',
      { forRemoval: false, advice: 'see the factory' },
    ],
    ['/** Not @deprecated at all. */', undefined],
    ['/* @deprecated */', undefined],
    ['@kotlin.Deprecated', undefined],
  ])('reads %j', (heading, expected) => {
    expect(java(`class A { ${heading} A() {} }`).constructors[0]!.deprecation).toEqual(expected);
    expect(groovy(`class A {\n${heading}\nA() {}\n}`).constructors[0]!.deprecation).toEqual(expected);
  });
});

describe('Groovy', () => {
  it('makes properties of fields without an access modifier', () => {
    const info = groovy(
      'class A {\n String name\n final boolean done\n private int n\n def any\n def getAny() { 1 }\n}',
    );
    expect(signatures(info.methods)).toEqual([
      'unknown getAny()',
      'String getName()',
      'void setName(String)',
      'boolean getDone()',
      'boolean isDone()',
      'void setAny(Object)',
    ]);
    expect(info.fields.map(({ isProperty }) => isProperty)).toEqual([true, true, false, true]);
  });

  it('drops default arguments from the right', () => {
    const info = groovy('class A { A(int a = 1, String b, long c = 2) {} }');
    expect(signatures(info.constructors)).toEqual(['A(int, String, long)', 'A(int, String)', 'A(String)']);
  });

  it('reads traits and their self types', () => {
    const info = groovy(
      'import groovy.transform.*\n@SelfType([Date, Runnable.class])\ntrait A extends B implements C {}\ntrait B {}\ntrait C {}',
    );
    expect([info.kind, ...info.interfaces.map(show)]).toEqual(['trait', 'B', 'C']);
    expect(info.selfTypes.map(show)).toEqual(['java.util.Date', 'java.lang.Runnable']);
  });

  it('makes a class of a script', () => {
    const scope = projectOf({ 'run.groovy': '@groovy.transform.Field int n\nint local\nint twice(x) { x * 2 }' }).open(
      'run.groovy',
    );
    const script = scope.classOf(scope.tree.root)!;
    expect([script.name, script.fields.map(({ name }) => name), signatures(script.methods)]).toEqual([
      'run',
      ['n'],
      ['int twice(Object)'],
    ]);
    expect(scope.methodOf(scope.tree.root.namedChildren[2]!)).toBe(script.methods[0]);
  });

  it.each([
    ['@Canonical', ['A(String, int)', 'A(String)', 'A()']],
    ["@TupleConstructor(defaults = false, includeFields = true, excludes = 'age')", ['A(String, long)']],
    ['@Immutable', ['A(String, int)', 'A()', 'A(Map)']],
  ])('works out the constructors of %s', (annotation, expected) => {
    const info = groovy(
      `import groovy.transform.*\n${annotation}\nclass A { String name; int age; private long id; static int n }`,
    );
    expect(signatures(info.constructors)).toEqual(expected);
  });

  it('inherits constructors with the type arguments filled in', () => {
    const info = groovy(
      '@groovy.transform.InheritConstructors class A extends B<String> {}\nclass B<T> { B(T t) {}\n private B() {} }',
    );
    expect(signatures(info.constructors)).toEqual(['A(String)']);
    expect(groovy('@groovy.transform.InheritConstructors class A extends A {}').incomplete.constructors).toBe(true);
  });

  it('admits that @Delegate adds the members of a missing class', () => {
    expect(groovy('class A { @Delegate org.joda.time.DateTime when }').incomplete).toEqual({
      members: true,
      constructors: false,
    });
  });
});

describe('Lombok', () => {
  const FIELDS = 'class A { final String id; boolean isOpen; @NonNull Long n; final int k = 1; static int s; }';

  it('works out @Data', () => {
    const info = java(`import lombok.*; @Data ${FIELDS}`);
    expect(signatures(info.constructors)).toEqual(['A(String, Long)']);
    expect(info.methods.map(({ name }) => name)).toEqual(['getId', 'isOpen', 'setOpen', 'getN', 'setN', 'getK']);
  });

  it.each([
    ['@Value', ['A(String, boolean, Long)']],
    ['@NoArgsConstructor @AllArgsConstructor @Data', ['A()', 'A(String, boolean, Long)']],
    ['@Builder', ['A(String, boolean, Long)']],
  ])('works out the constructors of %s', (annotations, expected) => {
    expect(signatures(java(`import lombok.*; ${annotations} ${FIELDS}`).constructors)).toEqual(expected);
  });

  it('follows access levels, static names and lombok.config', () => {
    const source =
      'import lombok.*; @Data(staticConstructor = "of") class A<T> { T a; @Setter(AccessLevel.NONE) int b; }';
    const info = java(source, { 'lombok.config': 'lombok.accessors.fluent = true' });
    expect(signatures(info.methods)).toEqual(['T a()', 'A<T> a(T)', 'int b()', 'A<T> of()']);
  });

  it('admits what it does not model, and leaves a namesake of Lombok’s alone', () => {
    expect(java('import lombok.experimental.*; @UtilityClass class A {}').incomplete.members).toBe(true);
    expect(java('import mine.Data; /* no lombok */ @Data class A { int n; }').methods).toEqual([]);
  });
});

describe('the JDK', () => {
  const inRelease = (release: number, name: string) => projectOf({}, { release }).find(name);

  it('has each release’s deprecations', () => {
    const deprecation = (release: number) => inRelease(release, 'java.lang.Integer').constructors[0]!.deprecation;
    expect([6, 8, 11, 17].map(deprecation)).toEqual([
      undefined,
      undefined,
      { since: '9', forRemoval: false },
      { since: '9', forRemoval: true },
    ]);
  });

  it('has each release’s classes and members', () => {
    const hasOf = (release: number) => inRelease(release, 'java.util.Locale').methods.some(({ name }) => name === 'of');
    expect([18, 19, 99].map(hasOf)).toEqual([false, true, true]);
    expect([10, 11].map((release) => inRelease(release, 'javax.xml.bind.JAXB')?.origin)).toEqual(['jdk', undefined]);
  });

  it('has generic signatures and exceptions', () => {
    const orElseThrow = inRelease(8, 'java.util.Optional').methods.filter(({ name }) => name === 'orElseThrow');
    expect(signatures(orElseThrow)).toEqual(['T orElseThrow(Supplier<? extends X>)']);
    expect(orElseThrow[0]!.exceptions).toEqual(orElseThrow[0]!.typeParameters);
  });

  it('leaves the outer instance out of an inner class’s constructors', () => {
    expect(signatures(inRelease(17, 'javax.swing.JTable.AccessibleJTable').constructors)).toEqual([
      'AccessibleJTable()',
    ]);
  });
});
