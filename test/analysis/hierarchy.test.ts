import { missingSupertypeOf, resolved } from 'jvmshift';
import { describe, expect, it } from 'vitest';
import { ask, askEach, type Files } from './ask.js';

describe('subtypesOf', () => {
  const subtypes = (files: Files, name: string) =>
    ask(files, ({ analysis }) =>
      analysis.project
        .subtypesOf(name)
        .found.map(({ simpleName, verdict }) => (simpleName || 'anonymous') + (verdict === 'yes' ? '' : '?'))
        .sort(),
    );

  it('goes by declarations, however indirect, and not by words', async () => {
    const files = {
      'a/Base.java': 'package a; public class Base { static class Nested extends Base { } }',
      'b/Base.java': 'package b; class Base { } class Namesake extends Base { }',
      'Comment.java': '// nothing extends Base here\nclass Comment { a.Base base = new a.Base(); }',
      'Aliased.groovy': 'import a.Base as B\nclass Aliased extends B { }',
      'Deep.java': 'class Deep extends Aliased { Object f() { class Local extends Deep { } return new Local() { }; } }',
    };
    expect(await subtypes(files, 'a.Base')).toEqual(['Aliased', 'Deep', 'Local', 'Nested', 'anonymous']);
  });

  it("finds a library's class behind its other classes, and is unsure behind a missing one", async () => {
    const files = {
      'A.java': 'class A extends java.util.ArrayList<A> { }\nclass B extends lib.Missing { }\nclass C { }',
    };
    expect(await subtypes(files, 'java.util.Collection')).toEqual(['A', 'B?']);
  });
});

describe('overrideFamily', () => {
  const files = {
    'Job.java': 'interface Job { «void start();» }',
    'Engine.java': 'class Engine { public void start() { } public void start(int n) { } }',
    'Bridge.java': 'class Bridge extends Engine implements Job { }',
    'Turbo.groovy': 'class Turbo extends Engine { void start() { } }',
    'Other.java': 'class Other { void start() { } }',
  };

  it('joins methods that only a subclass brings together', async () => {
    const families = await ask(files, ({ analysis, types }, [declaration]) =>
      ['Job start()', types.methodOf(declaration!)!].map((method) =>
        analysis.project
          .overrideFamily(method)
          .members.map(({ signature }) => signature)
          .sort(),
      ),
    );
    const family = ['Engine start()', 'Job start()', 'Turbo start()'];
    expect(families).toEqual([family, family]);
  });

  it("includes a library's method, and can be searched for", async () => {
    const source =
      'class A implements Runnable { public void run() { } void f(Runnable r, Other o) { r.run(); o.run(); } }\nclass Other { void run() { } }';
    const answer = await ask({ 'A.java': source }, ({ analysis }) => {
      const family = analysis.project.overrideFamily('A run()');
      return [family.members.map(({ origin }) => origin), analysis.referencesTo(family).map(({ kind }) => kind)];
    });
    expect(answer).toEqual([
      ['source', 'jdk'],
      ['override', 'call'],
    ]);
  });
});

it('names a missing supertype', async () => {
  const source = 'import lib.Missing; «class A implements Missing { }» «class B extends A { }» «class C { }»';
  expect(await askEach({ 'A.java': source }, ({ types }, node) => missingSupertypeOf(types.classOf(node)!))).toEqual([
    'class lib.Missing was not found',
    'class lib.Missing was not found',
    undefined,
  ]);
});

describe('isAccessible', () => {
  const BASE = 'package a; public class Base { public int open; protected int guarded; int local; private int own; }';
  const verdicts = (path: string, source: string) =>
    askEach({ [path]: source, 'a/Base.java': BASE }, ({ analysis, types }, node) => {
      const through = node.type === 'this' ? undefined : node.staticType;
      return types
        .classNamed('a.Base')!
        .fields.map((field) => analysis.isAccessible(field, node, { through }))
        .join();
    });

  it('follows JLS 6.6, with the rule for the receiver of a protected member', async () => {
    expect(
      await verdicts(
        'b/Sub.java',
        'package b; class Sub extends a.Base { void f(a.Base base, Sub sub) { g(«this», «base», «sub»); } }',
      ),
    ).toEqual(['yes,yes,no,no', 'yes,no,no,no', 'yes,yes,no,no']);
    expect(await verdicts('a/Near.java', 'package a; class Near { Object f(Base base) { return «base»; } }')).toEqual([
      'yes,yes,yes,no',
    ]);
  });

  it('is unknown below a missing class, and in Groovy', async () => {
    expect(await verdicts('Sub.java', 'class Sub extends lib.Missing { Object o = «this»; }')).toEqual([
      'yes,unknown,no,no',
    ]);
    expect(await verdicts('s.groovy', 'def f(a.Base base) { «base» }')).toEqual(['yes,unknown,unknown,unknown']);
  });
});

describe('names', () => {
  it('tells what a name would mean', async () => {
    const source = `import static java.lang.Math.PI;
      class A { int field; Object f(int local) { return «null»; } }
      class B extends lib.Missing { Object o = «null»; }`;
    const answers = await askEach({ 'A.java': source }, ({ analysis }, node) =>
      ['local', 'field', 'PI', 'free'].map((name) => {
        const meant = analysis.variableNamed(name, node);
        return resolved(meant)?.kind ?? meant?.kind ?? 'nothing';
      }),
    );
    expect(answers).toEqual([
      ['local', 'field', 'field', 'nothing'],
      ['unknown', 'unknown', 'field', 'unknown'],
    ]);
  });

  it('makes a name that neither hides nor clashes', async () => {
    const source = `class A {
      int value;
      void a() { «f()»; }
      void b(int value) { «f()»; int value2; }
      void c() { «f(value)»; }
      void d() { g(value -> 1); «f()»; }
    }`;
    expect(await askEach({ 'A.java': source }, ({ analysis }, node) => analysis.freshName('value', node))).toEqual([
      'value',
      'value3',
      'value2',
      'value',
    ]);
    expect(
      await askEach({ 'A.java': 'class A { int n = «1»; }' }, ({ analysis }, node) =>
        analysis.freshName('class', node),
      ),
    ).toEqual(['class2']);
  });
});
