import { describe, expect, test } from 'vitest';
import { outline } from 'jvmshift';
import { project } from '../support/project.js';
import { classesOf } from './support.js';

describe('classes', () => {
  test('finds top-level, nested, local and anonymous classes of Java', async () => {
    const classes = await classesOf({
      'A.java': `package p;
        sealed interface Shape<T extends Number & Comparable<T>> extends Cloneable, /* ! */ Iterable<T> permits A {}
        final class A extends Thread implements Shape<Integer> {
          enum Mode { ON { void flip() {} }, OFF }
          record Point(int x, int... rest) { Point {} }
          @interface Tag { String value() default "none"; }
          void work() { class Step {} new Runnable() { public void run() {} }; new java.util.ArrayList<>() {}; }
        }`,
    });
    expect(classes.map(({ nesting, kind, name, enclosing }) => [nesting, kind, name, enclosing])).toEqual([
      ['top-level', 'interface', 'Shape', null],
      ['top-level', 'class', 'A', null],
      ['member', 'enum', 'Mode', 'p.A'],
      ['anonymous', 'class', null, 'p.A.Mode'],
      ['member', 'record', 'Point', 'p.A'],
      ['member', 'annotation', 'Tag', 'p.A'],
      ['local', 'class', 'Step', 'p.A'],
      ['anonymous', 'class', null, 'p.A'],
      ['anonymous', 'class', null, 'p.A'],
    ]);
    expect(classes).toMatchObject([
      { typeParameters: ['T extends Number & Comparable<T>'], extends: ['Cloneable', 'Iterable<T>'], permits: ['A'] },
      { modifiers: ['final'], extends: ['Thread'], implements: ['Shape<Integer>'], line: 3, column: 9, endLine: 8 },
      { members: [{ kind: 'enum-constant', name: 'ON' }, { name: 'OFF' }] },
      { extends: ['Mode'], members: [{ name: 'flip' }] },
      { members: [{ type: 'int' }, { type: 'int[]' }, { kind: 'constructor', parameters: [{}, { varargs: true }] }] },
      { members: [{ name: 'value', default: '"none"' }] },
      { members: [] },
      { extends: [], implements: ['Runnable'] },
      { extends: ['java.util.ArrayList'], implements: [] },
    ]);
  });

  test("lists a script's functions and fields, but not its variables or closures", async () => {
    const classes = await classesOf({
      'vars/deploy.groovy': `import groovy.transform.Field
        @Field int retries = 3
        def local = { -> 1 }
        class Target {}
        def call(Map config = [:]) { local() }`,
    });
    expect(classes).toMatchObject([
      { kind: 'script', name: 'deploy', members: [{ kind: 'field', name: 'retries' }, { name: 'call' }] },
      { name: 'Target', enclosing: null },
    ]);
  });

  test('finds no class in a file that declares none', async () => {
    expect(await classesOf({ 'module-info.java': 'module m { requires java.sql; }' })).toEqual([]);
    expect(await classesOf({ 'empty.groovy': 'import a.B\n// nothing\n' })).toEqual([]);
  });
});

describe('members', () => {
  test('gives what is written, and null for what is not', async () => {
    const [{ members }] = await classesOf({
      'A.groovy': `class A {
  @Deprecated
  protected static <T> Map<String,
      List<T>> group(final T item, depth = 1 + 2, String... tags) throws IOException { }
  def 'says "hi"'() { }
  int width, height
  private def cache
  static { }
}`,
    });
    expect(members).toMatchObject([
      {
        annotations: ['@Deprecated'],
        modifiers: ['protected', 'static'],
        typeParameters: ['T'],
        returnType: 'Map<String, List<T>>',
        parameters: [
          { name: 'item', type: 'T', default: null, modifiers: ['final'] },
          { name: 'depth', type: null, default: '1 + 2' },
          { name: 'tags', type: 'String', varargs: true },
        ],
        throws: ['IOException'],
        line: 2,
        column: 3,
        endLine: 4,
      },
      { name: 'says "hi"', returnType: null, modifiers: [] },
      { kind: 'property', name: 'width', type: 'int', column: 3, endColumn: 12 },
      { kind: 'property', name: 'height', type: 'int', column: 14, endColumn: 20 },
      { kind: 'field', name: 'cache', type: null },
      { kind: 'initializer', modifiers: ['static'] },
    ]);
    expect(members.filter((member) => 'body' in member)).toEqual([]);
  });

  test('counts brackets after a name as part of the type', async () => {
    const [{ members }] = await classesOf({
      'A.java': 'abstract class A { int a[], b; abstract int f(int c[][])[]; }',
    });
    expect(members).toMatchObject([
      { type: 'int[]' },
      { type: 'int' },
      { returnType: 'int[]', parameters: [{ type: 'int[][]' }] },
    ]);
  });

  test('gives bodies exactly', async () => {
    const body = '{\r\n\t// é } 😀\r\n  "${ [1].each { it } }"  \r\n}';
    const source = `abstract class A {\r\n  def sizes = [1,  2]\r\n  def f() ${body}\r\n  abstract g()\r\n}`;
    const [{ members }] = await classesOf({ 'A.groovy': source }, { bodies: true });
    expect(members.map((member) => member.body)).toEqual(['[1,  2]', body, null]);
  });
});

describe('traits', () => {
  const traits = {
    't/Named.groovy': `package t
      import groovy.transform.SelfType
      @SelfType([Thread, Absent]) trait Named { String name; String describe() { 'named' } }`,
    't/Left.groovy': `package t\ntrait Left extends Named { String describe() { 'left' } }`,
    't/Right.groovy': `package t\n@groovy.transform.SelfType(Serializable) trait Right extends Named { }`,
  };

  test('come last declared first, each before its super-traits and only once', async () => {
    const [diamond] = await classesOf({
      'A.groovy': 'import t.*\nclass A implements Left, Cloneable, Right {}',
      ...traits,
    });
    expect(diamond).toMatchObject({ traits: ['t.Right', 't.Named', 't.Left'], selfTypes: [], unresolved: [] });
  });

  test('have the self types of their super-traits too', async () => {
    const [right] = await classesOf({ 't/Right.groovy': '', ...traits });
    expect(right.selfTypes).toEqual(['java.io.Serializable', 'java.lang.Thread', 'Absent']);
  });

  test('may be missing when an interface is not found', async () => {
    const [a] = await classesOf({ 'A.groovy': 'import lib.Mixed\nclass A extends Gone implements Mixed, Other {}' });
    expect(a).toMatchObject({ traits: [], unresolved: ['Other', 'lib.Mixed'] });
  });

  test('survive a cycle', async () => {
    const [a] = await classesOf({ 'A.groovy': 'trait A extends B {}\ntrait B extends A {}' }, { inherited: true });
    expect(a.unresolved).toEqual(['class A inherits from itself']);
  });
});

describe('inherited', () => {
  test('gives each member once, as the declaration that wins, from whatever file', async () => {
    const [{ members }] = await classesOf(
      {
        'app/Duck.groovy':
          'import lib.*\nclass Duck extends Bird<String> implements Swims, Flies { void eat(String food) {} }',
        'lib/Bird.java': `package lib;
          public abstract class Bird<F> { public abstract void eat(F food); public String move() { return "walk"; }
            protected int legs; private void hidden() {} public void eat(F food, int times) {} }`,
        'lib/Ways.groovy': `package lib
          trait Swims { int depth; String move() { 'swim' }; def dive(int metres = 2) { } }
          trait Flies { String move() { 'fly' } }`,
      },
      { inherited: true, bodies: true },
    );
    expect(members).toMatchObject([
      { name: 'eat', inheritedFrom: null, overrides: ['lib.Bird'] },
      {
        name: 'move',
        inheritedFrom: { class: 'lib.Flies', path: 'lib/Ways.groovy' },
        overrides: ['lib.Swims', 'lib.Bird'],
        line: 3,
        body: "{ 'fly' }",
      },
      { kind: 'property', name: 'depth' },
      { name: 'dive', parameters: [{ name: 'metres', default: '2' }] },
      { name: 'legs', inheritedFrom: { class: 'lib.Bird', path: 'lib/Bird.java' } },
      { name: 'eat', parameters: [{ type: 'F' }, { type: 'int' }], overrides: [] },
    ]);
  });

  test('takes members from the JDK, and names a supertype that is not found', async () => {
    const [a] = await classesOf(
      { 'A.java': 'abstract class A extends B implements Runnable {}', 'B.java': 'class B extends lib.Gone {}' },
      { inherited: true },
    );
    expect(a.unresolved).toEqual(['lib.Gone']);
    expect(a.members).toMatchObject([
      { name: 'run', inheritedFrom: { class: 'java.lang.Runnable', path: null }, line: null },
    ]);
  });
});

describe('the command', () => {
  const files = {
    'Broken.groovy': 'class Broken {\n  def f( {\n}\n',
    'Cart.groovy': `trait Priced { int price() { 1 } }
class Cart implements Priced {
  List<String> items
  class Line { }
  def "add one"(String item, n = 1) {
    items << item // \x1b[2J
  }
}
`,
  };

  test('prints text, and names a broken file while it does the rest', () => {
    const { stdout, stderr, status } = project(files).jvmshift(['outline', '--inherited', '--bodies']);
    expect(stdout).toBe(`Cart.groovy
  trait Priced  1:1
    int price()  1:16
      { 1 }
  class Cart implements Priced  2:1
    traits, as applied (the first wins): Priced
    List<String> items  3:3 (property)
    class Line  4:3
    def "add one"(String item, n = 1)  5:3
      {
    items << item // \\u001b[2J
  }
    int price()  from Priced Cart.groovy:1:16
      { 1 }
`);
    expect(stderr).toMatch(/Broken\.groovy:\d+:\d+: syntax error/);
    expect(status).toBe(2);
  });

  test('prints as JSON what the API returns', async () => {
    const { jvmshift, dir } = project(files);
    const printed = JSON.parse(jvmshift(['outline', '--bodies', '--format', 'json']).stdout);
    expect(printed).toMatchObject({ files: [{ path: 'Cart.groovy' }], errors: [{ path: 'Broken.groovy' }] });
    expect(await outline({ cwd: dir, bodies: true })).toEqual(printed);
  });
});
