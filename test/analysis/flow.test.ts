import fc from 'fast-check';
import {
  accessorName,
  destinationOf,
  jumpsOutOf,
  memberNameOf,
  propertyOf,
  resultsOf,
  type ValueUse,
  whyNotRunOnce,
} from 'jvmshift';
import { describe, expect, it } from 'vitest';
import { ask, askEach, type Files } from './ask.js';

describe('control flow', () => {
  it("finds a function's results, also Groovy's implicit ones", async () => {
    const source = `«def f(a) { if (a) return 1; [0].each { 0 }; if (a) { 0; 2 } else { try { 3 } catch (e) { 4 } finally { 0 } } }»
      «void g() { 0 }»
      def n = «switch (1) { case 1 -> 5; case 2 -> { 0; 6 } }»`;
    const results = await askEach({ 'a.groovy': source }, (_, node) =>
      resultsOf(node)
        .map(({ text }) => text)
        .join(),
    );
    expect(results).toEqual(['1,2,3,4', '', '5,6']);
  });

  it('tells whether a statement can complete, unless a constant decides', async () => {
    const source = `class A { static final boolean ON = true; void f(boolean b) {
      «if (b) return;» «if (b) return; else throw null;» «while (true) { }» «while (b) { }» «while (ON) { }»
      «while (true) { try { break; } finally { return; } }» } }`;
    const verdicts = await askEach({ 'A.java': source }, ({ analysis }, node) => analysis.canCompleteNormally(node));
    expect(verdicts).toEqual(['yes', 'no', 'no', 'yes', 'unknown', 'no']);
  });

  it('finds the jumps that leave some code', async () => {
    const source =
      'class A { void f() { out: for (;;) «{ for (;;) { if (a) break; if (b) break out; } g(() -> { return; }); continue; }» } }';
    expect(await askEach({ 'A.java': source }, (_, node) => jumpsOutOf(node).map(({ text }) => text))).toEqual([
      ['break out;', 'continue;'],
    ]);
  });

  it('says why code may not run exactly once', async () => {
    const source = 'def f(a) { «start()»; «g()»; a && «g()»; while (a) «g()»; a.each { «g()» }; a.with { «g()» } }';
    const reasons = await ask({ 'a.groovy': source }, (_, [start, ...calls]) =>
      calls.map((call) => whyNotRunOnce(call, start!)),
    );
    expect(reasons).toEqual([undefined, 'under a condition', 'inside a loop', 'inside a closure', undefined]);
  });
});

it('tells where a value goes next', async () => {
  const source = `def f(v) {
    def a = «v»; g(«v»); «v».size(); a[0] = «v»; a << «v»; for (x in «v») { }; («v» as List); a = a ?: «v»; «v» + 1; «v»
    if (a) { «v» } else { null }
  }`;
  expect(await askEach({ 'a.groovy': source }, (_, node) => destinationOf(node).kind)).toEqual(
    'variable argument receiver element element elements same alternative operand unused result'.split(' '),
  );
});

describe('followValue', () => {
  const reachesSink = ({ node, mayBeValue }: ValueUse) => {
    const { kind, node: call } = destinationOf(node);
    return mayBeValue && kind === 'argument' && memberNameOf(call) === 'sink' ? true : undefined;
  };
  const follow = (files: Files) =>
    ask(files, ({ analysis }, [start]) => {
      const search = analysis.followValue(start!, start!.staticType, reachesSink);
      if (search.kind === 'found') return `${search.absolutePath.replace(/.*\//, '')}:${search.line}`;
      return search.kind === 'none' && !search.isComplete ? 'none nearby' : search.kind;
    });
  const SOURCE =
    'class A { private final Long id = «new Long(1)»; Long getId() { return id; } Long other() { return 2L; } }';

  it.each([
    ['a getter and a local', 'B.java', 'class B { void f(A a) { Object o = a.getId();\nsink(o); } }'],
    [
      'a list',
      'B.java',
      'class B { void f(A a, java.util.List<Long> all) { all.add(a.getId());\nall.forEach(id -> sink(id)); } }',
    ],
    [
      'a method reference',
      'B.java',
      'class B { void f(A a) { java.util.Optional.of(a.getId()).ifPresent(this::take); }\nvoid take(Long id) { sink(id); } }',
    ],
    [
      'a record',
      'B.java',
      'record B(Long key) { static B of(A a) { return new B(a.getId()); }\nvoid f() { sink(key()); } }',
    ],
    [
      'an override',
      'B.java',
      'interface I { void take(Long id); default void f(A a) { take(a.getId()); } }\nclass B implements I { public void take(Long id) { sink(id); } }',
    ],
    [
      'a property and an implicit result',
      'B.groovy',
      'def pick(A a) { if (a) { a.id } else { null } }\nsink(pick(new A()))',
    ],
    [
      'a named argument',
      'B.groovy',
      'class B { Long key; static B of(A a) { new B(key: a.id) }\nvoid f() { sink(key) } }',
    ],
    [
      'a switch pattern',
      'B.java',
      'class B { void f(A a) { switch ((Object) a.getId()) {\ncase Long n -> sink(n); default -> { } } } }',
    ],
    [
      'a compact constructor',
      'B.java',
      'record B(Long key) { static B of(A a) { return new B(a.getId()); }\nB { sink(key); } }',
    ],
    [
      'an interface of a subclass',
      'B.java',
      'class M { public Long key() { return new A().getId(); } } interface K { Long key(); }\nclass B extends M implements K { void f(K k) { sink(k.key()); } }',
    ],
    [
      'a list behind a getter',
      'B.java',
      'class B { java.util.List<Long> all; java.util.List<Long> all() { return all; } void f(A a) { all().add(a.getId()); }\nvoid g() { sink(all.get(0)); } }',
    ],
    [
      "a caller's array",
      'B.java',
      'class B { void fill(Long[] out, A a) { out[0] = a.getId(); }\nvoid f(Long[] mine) { fill(mine, null); sink(mine[0]); } }',
    ],
    [
      'a nested container',
      'B.java',
      'class B { void f(A a, java.util.Map<A, java.util.List<Long>> m) { m.get(a).add(a.getId());\nsink(m.get(a).get(0)); } }',
    ],
    [
      "a library's static method",
      'B.java',
      'class B { void f(A a, Long[] all) { java.util.Arrays.fill(all, a.getId());\nsink(all[0]); } }',
    ],
    [
      'a lambda in a variable',
      'B.java',
      'class B { void f(A a) { java.util.function.Consumer<Long> c =\nid -> sink(id); c.accept(a.getId()); } }',
    ],
    ['a closure', 'B.groovy', 'def check = {\nsink(it) }\ncheck(new A().id)'],
    ['an untyped receiver', 'B.groovy', 'def f(a) {\nsink(a.id) }'],
  ])('goes into another file through %s', async (_, path, source) => {
    expect(await follow({ 'A.java': SOURCE, [path]: source })).toBe(`${path}:2`);
  });

  it.each([
    ['another method', 'class B { void f(A a) { sink(a.other()); } }'],
    ['a namesake', 'class B { Long getId() { return null; } void f() { sink(getId()); } }'],
    ["the value for a map's key", 'class B { void f(A a, java.util.Map<Long, Object> m) { sink(m.get(a.getId())); } }'],
    ['an unboxed value', 'class B { void f(A a) { long n = a.getId(); sink(n); } }'],
    [
      "another caller's argument",
      'class B { static Long same(Long n) { return n; } void f(A a) { same(a.getId()); sink(same(3L)); } }',
    ],
  ])('does not take %s for it', async (_, source) => {
    expect(await follow({ 'A.java': SOURCE, 'B.java': source })).toBe('none');
  });

  it('is unknown where a file on the way does not parse', async () => {
    expect(await follow({ 'A.java': SOURCE, 'B.java': 'class B { void f(A a) { sink(a.getId() } }' })).toBe('unknown');
  });

  it('says when it stops at its limit', async () => {
    const link = (n: number) => [`C${n}.java`, `class C${n} { static void take(Long id) { C${n + 1}.take(id); } }`];
    const chain = (length: number) => ({
      'A.java': 'class A { void f() { C0.take(«new Long(1)»); } }',
      ...Object.fromEntries(Array.from({ length }, (_, n) => link(n))),
      'End.java': `class C${length} { static void take(Long id) { sink(id); } }`,
    });
    expect([await follow(chain(20)), await follow(chain(40))]).toEqual(['End.java:1', 'none nearby']);
  });
});

describe('effects', () => {
  it('tells what evaluating an expression involves', async () => {
    const source = `final class A { final int fixed = 1; int open; volatile int shared; int getOpen() { return open; }
      void f(int n, String s) { g(«n + fixed», «s.trim()», «getOpen()», «shared», «new A()», «n++», «missing()»); } }`;
    const kinds = await askEach({ 'A.java': source }, ({ analysis }, node) => analysis.effectsOf(node).kind);
    expect(kinds).toEqual(['none', 'none', 'reads', 'varies', 'varies', 'writes', 'unknown']);
  });

  it('lists assignments and the calls that may change something', async () => {
    const source = 'class A { void f(int n, String s) «{ n = s.length(); f(n, s); }» }';
    const [effects] = await askEach({ 'A.java': source }, ({ analysis }, node) =>
      analysis.sideEffectsIn(node).map(({ node, verdict }) => `${node.text} ${verdict}`),
    );
    expect(effects).toEqual(['n = s.length() yes', 'f(n, s) unknown']);
  });

  it("counts Groovy's operators, spread calls and getters as calls", async () => {
    const source =
      'class A { int n; String getName() { n++; "a" } }\ndef f(List<String> all, A a, int n) { [«all << "x"», «all*.trim()», «a.name», «n << 1»] }';
    const answers = await askEach({ 'a.groovy': source }, ({ analysis }, node) => [
      analysis.effectsOf(node).kind,
      analysis.sideEffectsIn(node).length,
    ]);
    expect(answers).toEqual([
      ['varies', 1],
      ['varies', 1],
      ['varies', 1],
      ['none', 0],
    ]);
  });

  it('says why code cannot move into a lambda', async () => {
    const source =
      'class A { void f(int n, int m) throws Exception { n++; «g(m);» «g(n);» «return;» «Thread.sleep(1);» } void g(int n) { } }';
    expect(await askEach({ 'A.java': source }, ({ analysis }, node) => analysis.whyNoLambda(node)?.reason)).toEqual([
      undefined,
      '"n" is reassigned, so a lambda cannot use it',
      '"return;" cannot leave a lambda',
      'the code throws the checked exception java.lang.InterruptedException, which a lambda cannot',
    ]);
  });
});

it('leads from a property to its accessors and back', () => {
  expect(['name', 'URL', 'xAxis'].map((name) => accessorName('get', name))).toEqual(['getName', 'getURL', 'getxAxis']);
  expect(['get', 'getter', 'issue'].map(propertyOf)).toEqual([undefined, undefined, undefined]);
  const names = fc.stringMatching(/^([a-zé][a-zA-Z0-9]{0,4}|[A-Z]{2}[a-zA-Z]{0,3})$/);
  fc.assert(
    fc.property(fc.constantFrom('get', 'is', 'set'), names, (prefix, name) => {
      expect(propertyOf(accessorName(prefix, name))).toEqual({ prefix, name });
    }),
    { seed: 1 },
  );
});

it('matches a pattern against one node', async () => {
  const source = 'def a = «o.orElse(null)» + «f(o.orElse(null))» + «o?.orElse(null)»';
  expect(await askEach({ 'a.groovy': source }, (_, node) => node.match('$O.orElse(null)')?.O.text)).toEqual([
    'o',
    undefined,
    undefined,
  ]);
});
