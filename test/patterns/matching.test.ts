import { transformSource, wordsOf } from 'jvmshift';
import { describe, expect, test } from 'vitest';
import { type Language, matchesIn } from './support.js';

type Row = [pattern: string, code: string, ...matches: string[]];

function table(language: Language, rows: Row[]) {
  test.each(rows)('%s in %j', async (pattern, code, ...matches) => {
    expect(await matchesIn(code, language, pattern)).toEqual(matches);
    for (const match of matches) for (const word of wordsOf(pattern)) expect(match).toContain(word);
  });
}

describe('in Java', () => {
  table('java', [
    ['$L.add($X)', 'a.add(1); a.add(1, 2); add(3); a . /* c */ add(\n4);', 'a.add(1)', 'a . /* c */ add(\n4)'],
    ['$L.add $X', 'a.add(1);', 'a.add(1)'],
    ['println $X', 'println(1); println x;', 'println(1)'],
    ['f($$$A)', 'f(); f(1, f(2)); g.f(); // f()', 'f()', 'f(1, f(2))', 'f(2)'],
    ['f($$$A, null, $$$B)', 'f(null); f(1, null, 2); f(1);', 'f(null)', 'f(1, null, 2)'],
    ['f($_, $_)', 'f(1, 2); f(1);', 'f(1, 2)'],
    ['$X == $X', 'b = a.c == a /* */ . c || a == b || "a b" == "a  b";', 'a.c == a /* */ . c'],
    ['f($$$A) + g($$$A)', 'x = f(1, 2) + g(1,2); x = f(1) + g(2);', 'f(1, 2) + g(1,2)'],
    ['$A + $B', 'x = 1 + 2 - 3 + 4;', '1 + 2 - 3 + 4', '1 + 2'],
    ['$A.x() ? 1 : 2', 'y = (a.x()) ? (1) : 2;', '(a.x()) ? (1) : 2'],
    ['$X++', 'a++; ++a; a--;', 'a++'],
    ["f('ab')", 'f("ab"); f("a\\142"); f("abc");', 'f("ab")', 'f("a\\142")'],
    ["f('a')", 'f("a"); f(\'a\');', "f('a')"],
    ['f("$X")', 'f("a"); f("$X");', 'f("$X")'],
    ['return $X', 'if (a) return; else return a;', 'return a;'],
    ['f($X);', 'f(1); y = f(2);', 'f(1);'],
    ['if ($C) $S', 'if (a) b(); if (a) { } if (a) b(); else c();', 'if (a) b();', 'if (a) { }'],
    ['if ($C) { $$$B } else { $S }', 'if (a) { } else { return; }', 'if (a) { } else { return; }'],
    ['for ($T $X : $XS) { $$$B }', 'for (final String s : l) { }', 'for (final String s : l) { }'],
    ['for (; $C;) $S', 'for (;a;) f(); for (a();;) f(); for (;;a()) f();', 'for (;a;) f();'],
    ['def $X = $V', 'var a = 1; int b = 2;', 'var a = 1;'],
    ['int $X;', 'int a; int b = 1; int c, d;', 'int a;'],
    ['$T $X;', 'String a; f(a);', 'String a;'],
    ['new $T($$$A)', 'new A(1); new B<>(); new C() { };', 'new A(1)', 'new B<>()'],
    ['new A() { $$$M }', 'new A() { int a; void f() { } };', 'new A() { int a; void f() { } }'],
    ['$L.of()', 'List.<String>of();', 'List.<String>of()'],
    ['$X -> $X', 'f(a -> a, (b) -> b, c -> d);', 'a -> a', '(b) -> b'],
    ['$T.class', 'f(int.class, a.B.class, a.b);', 'int.class', 'a.B.class'],
    ['Vector<$T>', 'Vector<String> v = new Vector<>();', 'Vector<String>'],
    ['a.B', 'import a.B; class C extends a.B { int x = a.B.y; }', 'a.B', 'a.B', 'a.B'],
    ['$X.length', 'import a.length; class C { int x = a.length; }', 'a.length'],
    ['a(); b();', 'a(); /* c */ b(); a(); c(); b();', 'a(); /* c */ b();'],
    [
      '$L.lock(); $$$B $L.unlock();',
      'a.lock(); b.unlock(); a.unlock(); a.unlock();',
      'a.lock(); b.unlock(); a.unlock();',
    ],
    ['$S\nreturn;', 'a(); b(); return;', 'b(); return;'],
    ['a(); $$$REST', 'b(); a(); c(); d();', 'a(); c(); d();'],
    ['a(); a();', 'a(); a(); a();', 'a(); a();'],
    ['catch ($T $E) { }', 'try { } catch (A | B e) { } catch (C e) { f(); }', 'catch (A | B e) { }'],
    ['try { $$$A } finally { $$$B }', 'try { a(); } finally { }', 'try { a(); } finally { }'],
    [
      'switch ($X) { $$$CASES }',
      'switch (a) { case 1 -> f(); default -> g(); }',
      'switch (a) { case 1 -> f(); default -> g(); }',
    ],
    [
      'void $M() { $$$B }',
      'class A { @B public void f() throws E { } int g() { } void h(int a) { } }',
      '@B public void f() throws E { }',
    ],
    [
      '@B static $T $M($$$P) { $$$B }',
      'class A { static @C @B int f(int a, B... b) { } @B int g() { } }',
      'static @C @B int f(int a, B... b) { }',
    ],
    ['$T $M($P);', 'interface A { int f(int a); int g(); }', 'int f(int a);'],
    ['private $C($$$P) { $$$B }', 'class A { private A() { super(); } A(int a) { } }', 'private A() { super(); }'],
    ['super($$$A);', 'class A { A() { super(1); } }', 'super(1);'],
    ['@Inject $T $F;', 'class A { @Inject private B b; C c; }', '@Inject private B b;'],
    [
      'class $C extends B { $$$M }',
      'class A extends B implements I { int a; } class C { }',
      'class A extends B implements I { int a; }',
    ],
    [
      'class $C { $$$A int $X; $$$B }',
      'class A { void f() { } int a; } class C { }',
      'class A { void f() { } int a; }',
    ],
    ['@T($$$A)', 'class A { @T int a; @T(x = 1) int b; @U int c; }', '@T', '@T(x = 1)'],
    ['import a.$C;', 'import a.B; import static a.C; import b.D;', 'import a.B;'],
  ]);
});

describe('in Groovy', () => {
  table('groovy', [
    ['$L.add($X)', 'a.add 1\na?.add(2)\na*.add(3)\na.add { }\na."add"(4)', 'a.add 1', 'a.add { }', 'a."add"(4)'],
    ['$L?.add($X)', 'a.add 1\na?.add 2', 'a?.add 2'],
    ['$A.b', 'a.b\na.@b\na?.b\na.b()\na.(b)', 'a.b'],
    ['f($A, $B)', 'f 1, 2\nf(1) { }\nf(a: 1, b: 2)\nf(1, *b)', 'f 1, 2', 'f(1) { }'],
    ['f($A)', 'f a: 1\nf a: 1, b: 2', 'f a: 1'],
    ['$L.each { $$$B }', 'a.each({ b })\na.each { x -> }', 'a.each({ b })'],
    ['$L.each { $X -> f($X) }', 'a.each { b -> f b }\na.each { b -> f c }', 'a.each { b -> f b }'],
    ['return $X;', 'def f() { return 1 }', 'return 1'],
    ['f("a")', "f('a')\nf(/a/)\nf('''a''')\nf(\"$a\")", "f('a')", 'f(/a/)', "f('''a''')"],
    ['f("$HOME/a")', 'f("${HOME}/a")\nf("$USER/a")\nf(\'$HOME/a\')', 'f("${HOME}/a")'],
    ['f("a ${$X}")', 'f("a $b.c")\nf("a ${b + 1}")\nf("b $c")', 'f("a $b.c")', 'f("a ${b + 1}")'],
    ['$X == $X', 'f(\'a\') == f("a")\n"$a" == \'$a\'', 'f(\'a\') == f("a")'],
    ['step($class: $C)', "step $class: 'A'\nstep kind: 'A'", "step $class: 'A'"],
    ['k: $V', "f(k: 1, 'k': 2, (k): 3)", 'k: 1', "'k': 2"],
    ['[$$$A, k: $V, $$$B]', 'x = [a: 1, k: 2]\nx = [a: 1]', '[a: 1, k: 2]'],
    ['def $X = $V', 'def a = 1\nvar b = 2\nfinal c = 3\nint d = 4\ne = 5', 'def a = 1', 'var b = 2', 'final c = 3'],
    ['$T $X = $V;', 'def a = 1\nint d = 4', 'def a = 1', 'int d = 4'],
    ['$T $X;', 'String a\nprintln a', 'String a'],
    ['for ($T $X : $XS) { $$$B }', 'for (a in b) { }', 'for (a in b) { }'],
    ['($T) $X', 'a = (int) b\na = b as int', '(int) b'],
    ['$T $M($$$P) { $$$B }', 'def f(a) { }\nstatic g() { }\nh(1) { }', 'def f(a) { }', 'static g() { }'],
    ['$T $M($$$P);', 'interface A { int f(a) }\nprintln f(a)', 'int f(a)'],
    ['public $C($$$P) { $$$B }', 'class A { public A(b) { } }', 'public A(b) { }'],
    ['class $C { $$$M }', 'class A extends B { def a }', 'class A extends B { def a }'],
    ['a(); b();', 'given:\na()\nb()', 'a()\nb()'],
    ['$A.from($B)', 'take 1 from b', 'take 1 from b'],
  ]);
});

describe('where', () => {
  const code =
    'java.util.ArrayList<String> a = null; java.util.Set<String> s = null; f(a); f(s); f(null); f(1); f("");';

  test.each([
    [{ X: 'java.util.List' }, ['f(a)']],
    [{ $X: 'int | String' }, ['f(1)', 'f("")']],
    [{ X: /^[as]$/ }, ['f(a)', 'f(s)']],
    [{ X: (node) => node.type === 'null_literal' }, ['f(null)']],
  ])('%o', async (where, matches) => {
    expect(await matchesIn(code, 'java', 'f($X)', where)).toEqual(matches);
  });

  test('tries each way to fit', async () => {
    expect(await matchesIn('f(1, "", 2); f(1);', 'java', 'f($$$, $X, $$$)', { X: 'String' })).toEqual(['f(1, "", 2)']);
  });

  test('reports a match whose type is unknown, and leaves it out', async () => {
    const transform = (file, { j }) =>
      j(file.source)
        .match('f($X)', { where: { X: 'String' } })
        .replaceWith('g($X)')
        .toSource();
    const { output, findings } = await transformSource('def m(a) { f(a); f("$a") }', transform, { language: 'groovy' });
    expect(output).toBe('def m(a) { f(a); g("$a") }');
    expect(findings).toMatchObject([{ certain: false, message: expect.stringContaining('whether `a` is a String') }]);
  });
});

test.each([
  ['f($X', {}, 'its "(" is not closed; add the ")"'],
  ['f(...)', {}, 'write $$$ for any number'],
  ['.add()', {}, 'single quotes'],
  ['f($$X)', {}, 'write $X for one node, or $$$X'],
  ['f($$$args)', {}, '$$$ARGS'],
  ['$$$A + 1', {}, 'only for items of a list'],
  ['f($A, $$$A)', {}, 'rename one'],
  ['f("a)', {}, 'a string is not closed'],
  ['', {}, 'holds no code'],
  ['public $T $M($$$P)', {}, 'add { $$$BODY }'],
  ['class $C extends $B', {}, 'write { $$$BODY }'],
  ['void $M() $BODY', {}, 'write { $$$BODY }'],
  ['$$$A', {}, '$$$'],
  ['f($LIST)', { LSIT: 'String' }, 'did you mean "$LIST"'],
  ['f($X)', { X: 'List<String>' }, 'leave out the type arguments'],
  ['f($X)', { X: 'java.util.Iterater' }, 'did you mean "java.util.Iterator"?'],
  ['f($X)', { X: 'java.util.Lsit' }, 'there is no class java.util.Lsit'],
  ['f($X)', { X: 'List' }, 'write it with its package'],
])('the pattern %j with %j is refused', async (pattern, where, advice) => {
  await expect(matchesIn('f(1);', 'java', pattern, where)).rejects.toThrow(advice);
});

describe.each(['java', 'groovy'] as const)('a class name in %s', (language) => {
  test('is no value of that class', async () => {
    const code = 'Integer n = 1; n.toString(2); Integer.toString(3); java.lang.Integer.toString(4);';
    expect(await matchesIn(code, language, '$N.toString($_)', { N: 'Integer' })).toEqual(['n.toString(2)']);
  });
});

test('a name matches when it is written with a Unicode escape', async () => {
  expect(await matchesIn('\\u0061dd(1); add(2);', 'java', 'add($X)')).toEqual(['\\u0061dd(1)', 'add(2)']);
});
