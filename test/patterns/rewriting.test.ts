import { code, transformSource } from 'jvmshift';
import { checkCase } from 'jvmshift/testing';
import { describe, expect, test } from 'vitest';
import { inFile, type Language, rewriting } from './support.js';

/** A regular expression for the outcome is the finding of a match that is left as it is. */
type Row = [pattern: string, replacement: unknown, before: string, outcome: string | RegExp];

function table(language: Language, rows: Row[]) {
  test.each(rows)('%s → %s in %j', (pattern, replacement, before, outcome) =>
    checkCase(rewriting(pattern, replacement), {
      language,
      input: inFile(before, language),
      idempotent: false,
      ...(typeof outcome === 'string' ? { output: inFile(outcome, language) } : { findings: [outcome] }),
    }),
  );
}

describe('parentheses', () => {
  table('java', [
    ['twice($X)', '$X * 2', 'y = twice(a + b) + -twice(c);', 'y = (a + b) * 2 + -(c * 2);'],
    ['minus($A, $B)', '$A - $B', 'y = minus(minus(a, b), minus(c, d));', 'y = a - b - (c - d);'],
    ['neg($X)', '-$X', 'y = neg(neg(a)) -neg(b);', 'y = -(-a) -(-b);'],
    ['id($X)', '$X', 'id(id(a ? b : c)).f(); id((T) d).g();', '(a ? b : c).f(); ((T) d).g();'],
    ['$A + $B', '$A * $B', 'y = a - 1 + b;', 'y = (a - 1) * b;'],
    ['$A.equals($B)', 'eq($A, $B)', '(a + b).equals((c));', 'eq(a + b, (c));'],
    ['$L.size() == 0', '$L.isEmpty()', 'y = !(l.size() == 0);', 'y = !(l.isEmpty());'],
    ['$S.length()', 'len($S)', 'return(a + b).length();', 'return len(a + b);'],
    ['!!$X', '$X', 'y = !!a;', 'y = a;'],
  ]);
  table('groovy', [
    ['neg($X)', '-$X', 'println neg(a)\nprintln 1, neg(b)', 'println(-a)\nprintln 1, -b'],
    ['sum($A, $B)', '$A + $B', 'println sum(a, b).c', 'println((a + b).c)'],
    ['say($X)', 'println $X', 'say a + 1\nsay([1])\nf(say(a))', 'println a + 1\nprintln([1])\nf(println(a))'],
    ['say($$$A)', 'log.info $$$A', 'say()\nf say(1)', 'log.info()\nf log.info(1)'],
    ['f($A, $B)', 'f($B)', 'f a, -1', 'f(-1)'],
    ['f($X)', 'y = $X', 'f(a\n  + b)\nf(a +\n  b)', 'y = (a\n  + b)\ny = a +\n  b'],
    ['f($$$A)', 'y = g $$$A', 'f(a\n  - b)', 'y = g(a\n  - b)'],
    ['f($X)', '$X', 'g()\nf { a }', /closure alone/],
    ['f($X)', 'Make($X)', 'f a', 'Make(a)'],
    ['$P.name', '$P.getName()', 'x = "$p.name.size and ${p.name}"', 'x = "${p.getName().size} and ${p.getName()}"'],
    ['$P.name', '$P.title', 'x = "$p.name"', 'x = "$p.title"'],
    ['f($X)', 'g(1, $X)', 'f k: 2', /named argument/],
    ['f($X)', 'x = $X', 'f k: 2', /named argument would stand for a value/],
  ]);
});

describe('lists', () => {
  table('java', [
    ['f($$$A)', 'g(1, $$$A)', 'f(); f(2, 3);', 'g(1); g(1, 2, 3);'],
    ['f($$$A)', 'new G($$$A, 1)', 'f(); f(2, 3);', 'new G(1); new G(2, 3, 1);'],
    ['f($$$A, 0, $$$B)', 'new G($$$B, $$$A)', 'f(0); f(1, 0); f(0, 2);', 'new G(); new G(1); new G(2);'],
    ['f($$$A, 0, $$$B)', 'f($$$A, $$$B)', 'f(0); f(1, 0); f(0, 2); f(1, (0), 2);', 'f(); f(1); f(2); f(1, 2);'],
    ['f($M, $A, $B)', 'T.f($A, $B, $M)', 'f("m",\n  a,\n  b);', 'T.f(a,\n  b,\n  "m");'],
    ['f($$$A)', 'f($$$A, c)', 'f(\n    a,\n    b);', 'f(\n    a,\n    b,\n    c);'],
    ['f($$$A)', '$$$A', 'x = f(1, 2);', /2 items here/],
    ['$A.b().c()', '$A.d()', 'a\n    .b()\n    .c();', 'a\n    .d();'],
  ]);
  table('groovy', [
    ['compile($$$A)', 'api($$$A)', "compile 'a'\ncompile('b') { c }", "api 'a'\napi('b') { c }"],
    ['f($$$A)', 'g(0, $$$A)', 'f(1) { a }\nf { b }', 'g(0, 1) { a }\ng(0) { b }'],
    ['f($$$A)', 'f($$$A, 0)', 'f(1) { a }\nf 2', 'f(1, { a }, 0)\nf 2, 0'],
    ['$L.f($$$A)', '$L.g($$$A, 0)', 'l\n  .f { a }', 'l\n  .g({ a }, 0)'],
    ['f($A, $B)', 'f($B, $A)', 'f(1) { a }', 'f({ a }, 1)'],
    ['sh($$$A, old: $V, $$$B)', 'sh($$$A, fresh: $V, $$$B)', 'sh a: 1,\n   old: 2', 'sh a: 1,\n   fresh: 2'],
    ['[$$$A, k: $V, $$$B]', '[$$$A, $$$B]', 'x = [k: 1]\nx = [a: 1, k: 2]', 'x = [:]\nx = [a: 1]'],
  ]);
});

describe('statements', () => {
  table('java', [
    ['f($X)', 'a($X);\nb();', 'if (c) {\n    f(1);\n}', 'if (c) {\n    a(1);\n    b();\n}'],
    ['f($X)', 'a($X); b();', 'if (c) f(1);', 'if (c) { a(1); b(); }'],
    ['f($X)', 'a($X); b();', 'y = f(1);', /its value is used/],
    ['f($X);', 'g($X)', 'f(1);', 'g(1);'],
    ['f($X)', 'g($X);', 'f(1); y = f(2);', 'g(1); y = g(2);'],
    ['f($X);', 'if (d) f($X);', 'if (c) f(1); else g();', 'if (c) { if (d) f(1); } else g();'],
    ['f($X);', 'log();\nf($X);', '// why\nf(1); // so', 'log();\n// why\nf(1); // so'],
    ['f($X);', 'f($X);\nlog();', 'f(1); // so', 'f(1); // so\nlog();'],
    ['a(); b();', 'b();', 'a();\nb();', 'b();'],
    ['f($X)', '', 'a();\nf(1);\nif (c) f(2);', 'a();\nif (c) {}'],
    ['f($X)', '', 'y = f(1);', /cannot be removed/],
    ['f($X)', '$X + 1', 'f(1);', /no statement in Java/],
    ['$A.x', '$A.getX()', 'a.x = 1;', /assigned to/],
    ['$O.size()', 'size($O)', 'y = super.size();', /`super`/],
    ['old', 'a.b', 'int old;', /only a name/],
    ['Old', 'b.New', 'a.Old x;', /only a name/],
    ['a(); b();', 'b(); a();', 'a();\n// about b\nb();', /no longer stand beside/],
    [
      'if ($C) { $$$B }',
      'log();\nif ($C) { $$$B }',
      'if (a) {\n    if (b) { }\n}',
      'log();\nif (a) {\n    log();\n    if (b) { }\n}',
    ],
    [
      'log(); if ($C) { $$$B }',
      'if ($C) { $$$B }',
      'log();\nif (a) {\n    log();\n    if (b) { }\n}',
      'if (a) {\n    if (b) { }\n}',
    ],
    ['if (!$C) $A else $B', 'if ($C) $B else $A', 'if (!c) a(); else if (d) b();', 'if (c) { if (d) b(); } else a();'],
    [
      'if (true) { $$$B }',
      '$$$B',
      'if (true) {\n    // one\n    a();\n    b(); // two\n}',
      '// one\na();\nb(); // two',
    ],
    ['if (true) { $$$B }', '$$$B', 'a();\nif (true) { }', 'a();'],
    ['if (true) { $$$B }', '$$$B', 'while (c) if (true) { a(); b(); }', 'while (c) { a(); b(); }'],
    [
      '$L.lock(); $$$B $L.unlock();',
      'synchronized ($L) { $$$B }',
      'l.lock();\n// text\ns = """\n  a\n  """;\nif (c) {\n    f();\n}\nl.unlock();',
      'synchronized (l) {\n    // text\n    s = """\n  a\n  """;\n    if (c) {\n        f();\n    }\n}',
    ],
    [
      'if ($C) { $$$B }',
      'while ($C) { $$$B }',
      'if (a) {\n    if (b) {\n        f();\n    }\n}',
      'while (a) {\n    while (b) {\n        f();\n    }\n}',
    ],
    [
      'f($X)',
      '\n  try {\n    g($X);\n  } finally {\n    h();\n  }\n',
      'if (c) {\n\tf(1);\n}',
      'if (c) {\n\ttry {\n\t\tg(1);\n\t} finally {\n\t\th();\n\t}\n}',
    ],
  ]);
  table('groovy', [
    ['f($X);', 'a($X);\nb();', 'f 1', 'a(1)\nb()'],
    ['f($X)', 'return $X', 'f(1); g()', 'return 1; g()'],
    ['f($X);', 'f($X); g();', 'x { f 1 }', 'x { f 1; g() }'],
    ['f($X)', 'a($X)\nb()', 'expect:\nf(1)', 'expect:\na(1)\nb()'],
    [
      '$L.each { $X -> $$$B }',
      'for ($X in $L) { $$$B }',
      'l.each { x ->\n  f x\n  g """\n a"""\n}',
      'for (x in l) {\n    f x\n    g """\n a"""\n}',
    ],
    [
      'task $N << { $$$B }',
      'task $N { doLast { $$$B } }',
      'task a << {\n    f()\n}',
      'task a {\n    doLast {\n        f()\n    }\n}',
    ],
    ['$L.collect { $X }', 'map($L) { it -> $X }', 'l.collect { it + 1 }', 'map(l) { it -> it + 1 }'],
    ['for ($T $X : $L) $S', 'for ($T $X : sorted($L)) $S', 'for (a in b) f a', 'for (a in sorted(b)) f a'],
  ]);
});

describe('declarations', () => {
  const method = (head: string) => `class A {\n    /** Doc. */\n    ${head} {\n        f(); // c\n    }\n}`;
  table('java', [
    [
      'void a() { $$$B }',
      'void b() { $$$B }',
      method('@T public void a() throws E'),
      method('@T public void b() throws E'),
    ],
    [
      '@Before void $M() { $$$B }',
      '@BeforeEach void $M() { $$$B }',
      method('@U @Before public void a()'),
      method('@U @BeforeEach public void a()'),
    ],
    [
      'public void $M() { $$$B }',
      'void $M() { $$$B }',
      method('@T public final void a()'),
      method('@T final void a()'),
    ],
    [
      'void a() { $$$B }',
      '@O static void a() { $$$B }',
      method('public final void a()'),
      method('@O\n    public static final void a()'),
    ],
    ['void a() { $$$B }', '@O void a() throws E { $$$B }', method('@O void a()'), method('@O void a() throws E')],
    [
      'void a($$$P) { $$$B }',
      'void a($$$P, int z) { $$$B }',
      method('@T void a(B b)'),
      method('@T void a(B b, int z)'),
    ],
    ['void a() { $$$B }', 'public void a() { $$$B }', method('private void a()'), method('public void a()')],
    [
      'void a() { $$$B }',
      'Runnable a = () -> { $$$B };',
      method('@T void a()'),
      /`@T`, which the pattern does not mention/,
    ],
    [
      'class $C { $$$M }',
      'class $C { $$$M void z() { } }',
      'class A {\n    int a;\n}',
      'class A {\n    int a;\n\n    void z() { }\n}',
    ],
    ['Vector<$T>', 'List<$T>', 'Vector<Vector<A>> v;', 'List<List<A>> v;'],
    ['@T(timeout = $N)', '@T @Timeout($N)', method('@T(timeout = 1) void a()'), method('@T @Timeout(1) void a()')],
    ['import a.$C;', 'import b.c.$C;', 'import a.B;', 'import b.c.B;'],
  ]);
  table('groovy', [
    ['def $X = new A()', 'A $X = new A()', 'final def a = new A()', 'final A a = new A()'],
    [
      'def $M() { $$$B }',
      'void $M() { $$$B }',
      'static f() { }\ndef static g() { }',
      'static void f() { }\nstatic void g() { }',
    ],
    ['static def $M() { $$$B }', 'def $M() { $$$B }', 'static f() { }', 'def f() { }'],
  ]);
});

describe('comments', () => {
  table('java', [
    ['f($A, $B)', 'g($A, $B)', 'f(/* a */ 1, // b\n  2);', 'g(/* a */ 1, // b\n  2);'],
    ['f($A, $B)', 'x = $A + $B', 'f(h(/* a */), 2);', 'x = h(/* a */) + 2;'],
    ['f($A, $B)', 'x = $A + $B', 'f(1, /* b */ 2);', /comment on line 2 would be lost/],
    ['f($A, $B)', 'f($B, $A)', 'f(/* a */ 1, 2);', /no longer stand beside/],
    ['f($$$A)', 'new G($$$A)', 'f(/* a */ 1, 2 // b\n);', 'new G(/* a */ 1, 2 // b\n);'],
    ['f($X)', 'g($X) // check', 'f(1);', 'g(1); // check'],
    ['f($X)', '// check\ng($X)', 'f(1);', '// check\ng(1);'],
    ['f($X)', 'g($X) // check', 'h(f(1));', /comment has no place/],
    ['f($X)', '// was $X', 'f("*/");', '// was "* /"'],
    ['f($X)', '// gone', 'y = f(1);', /comment alone cannot stand here/],
    ['f($X)', 'g() // was $X', 'f(a\n  + b);', 'g(); // was a + b'],
    ['f($X)', 'f(/* new */ $X)', 'f(1);', 'f(/* new */ 1);'],
    ['f($X)', 'g($X)', 'f(1); // jvmshift-ignore', 'f(1); // jvmshift-ignore'],
  ]);
});

describe('strings and the other language', () => {
  table('java', [
    ['f($X)', 'log.info \'a "b"\', $X', 'f(1);', 'log.info("a \\"b\\"", 1);'],
    ['int $X = $V;', 'def $X = $V', 'int a = 1;', 'var a = 1;'],
    ['f($X)', '$X?.g()', 'f(a);', /not Java/],
    ['f($X)', 'check($X, "$X for $HOME")', 'f(g("a"));', 'check(g("a"), "g(\\"a\\") for $HOME");'],
    ['$O.$F = $V', '$O.set$F($V)', 'a.B = 1;', 'a.setB(1);'],
  ]);
  table('groovy', [
    ['f($X)', 'g("$name: ${$X}")', 'f(a + 1)', 'g("$name: ${a + 1}")'],
    ['f($X)', "g($X, '$X')", "f(h('a'))", "g(h('a'), 'h(\\'a\\')')"],
    ['f($X)', 'g("$X")', 'f(a)', /text or its value/],
  ]);
});

describe('a function', () => {
  table('java', [
    ['$E.printStackTrace()', ({ E }) => `log.error("failed", ${E})`, 'e.printStackTrace();', 'log.error("failed", e);'],
    ['twice($X)', ({ X }) => `${X} * 2`, 'y = -twice(twice(a + b));', 'y = -((a + b) * 2 * 2);'],
    ['twice($X)', ({ X }) => code`${X} * 2`, 'y = -twice(a + b);', 'y = -((a + b) * 2);'],
    ['f($X)', ({ X }) => `g(${X.text})`, 'f(f(f(1)));', 'g(g(g(1)));'],
    ['id($X)', ({ X }) => X, 'y = id(a + b) * 2;', 'y = (a + b) * 2;'],
    ['f($X)', ({ X }) => `g("${X}", $X)`, 'f(a + b);', 'g("a + b", a + b);'],
    ['f($$$A)', ({ A }) => `g(${A}, 1)`, 'f(); f(a, b);', 'g(1); g(a, b, 1);'],
    ['f($$$A)', ({ A }) => `x = ${A.join(' * ')}`, 'f(a + 1, b);', 'x = (a + 1) * b;'],
    ['f($X)', ({ X }) => (X.text === '1' ? 'g()' : null), 'f(1); f(2);', 'g(); f(2);'],
    ['f($X)', ({ X }) => `${X}, 0`, 'g(f(1));', 'g(1, 0);'],
    ['f($X)', ({ X }) => `g(${X})`, 'f($A);', 'g($A);'],
    ['f($X)', ({ X }) => `x = ${X}`, 'f(/* a */ 1);', /would be lost/],
    ['a(); b();', (match) => `if (c) {\n    ${match}\n}`, 'a();\nb();', 'if (c) {\n    a();\n    b();\n}'],
    [
      'if ($C) { $$$B }',
      ({ C, B }) => `while (!${C}) {\n    ${B}\n}`,
      '{\n    if (a && b) {\n        f();\n        g();\n    }\n}',
      '{\n    while (!(a && b)) {\n        f();\n        g();\n    }\n}',
    ],
  ]);
  table('groovy', [['f($$$A)', ({ A }) => `new G(${A})`, 'f(1) { a }', 'new G(1, { a })']]);
});

test('a match that overlaps the rewrite of another is reported', async () => {
  const { output, findings } = await transformSource('x = !!!a', rewriting('!!$X', '$X'), { language: 'groovy' });
  expect(output).toBe('x = !a');
  expect(findings).toMatchObject([{ message: expect.stringContaining('overlaps') }]);
});

test('a statement that was inserted into a match is not lost with it', async () => {
  const transform = (file, { j }) => {
    const root = j(file.source);
    root.match('a()').insertBefore('b()');
    return root.match('if ($C) { $$$B }').replaceWith('$$$B').toSource();
  };
  const { output, findings } = await transformSource('if (c) {\n  a()\n}', transform, { language: 'groovy' });
  expect(output).toBe('if (c) {\n  b()\n  a()\n}');
  expect(findings).toHaveLength(1);
});

test('a capture that an earlier edit has loosened gets parentheses', async () => {
  const transform = (file, { j }) => {
    const root = j(file.source);
    root.calls('g').replaceWith('a + b');
    root.calls('h').forEach(({ node }) => node.wrap('', ' - 1'));
    return root.match('f($X)').replaceWith('$X * 2').toSource();
  };
  const { output } = await transformSource('x = f(g()) + f(h())', transform, { language: 'groovy' });
  expect(output).toBe('x = (a + b) * 2 + (h() - 1) * 2');
});

test('matches are removed and get neighbours as statements', () => {
  const transform = (file, { j }) => {
    const root = j(file.source);
    root
      .match('open($X)')
      .insertBefore('check($X)')
      .insertAfter(({ X }) => `log(${X})`);
    return root.match('a(); b();').remove().toSource();
  };
  const [input, output] = ['open(f);\na();\nb();', 'check(f);\nopen(f);\nlog(f);'].map((text) => inFile(text, 'java'));
  return checkCase(transform, { input, output, idempotent: false });
});

test('a concatenation of thousands of terms is rewritten', async () => {
  const source = (term: string) => `x = a${` + ${term}`.repeat(10_000)}`;
  const { output } = await transformSource(source('b'), rewriting('$A + b', '$A + c'), { language: 'groovy' });
  expect(output).toBe(source('c'));
});

test.each([
  ['g($Y)', 'uses $Y, which the pattern does not capture; it has $X, $$$REST'],
  ['g($REST)', 'did you mean "$$$REST"'],
  ['g($_)', 'captures nothing'],
  ['g($X', 'the replacement `g($X` does not parse'],
  [() => 'g($Y)', 'uses $Y'],
])('the replacement %s is refused', async (replacement, advice) => {
  await expect(
    transformSource('f(1)', rewriting('f($X, $$$REST)', replacement), { language: 'groovy' }),
  ).rejects.toThrow(advice);
});

describe.each(['java', 'groovy'] as const)("an annotation's pairs in %s", (language) => {
  const on = (annotation: string) => `class A { ${annotation} int f; }`;
  const rows: Row[] = [
    ['@R(a = $A, b = $B)', '@R(a = $A, c = $B)', '@R(b = 2, a = 1)', '@R(c = 2, a = 1)'],
    ['@R(a = $A, b = $B)', '@R(b = $B)', '@R(b = 2, a = 1)', '@R(b = 2)'],
    ['@R(a = $A, b = $B)', '@R($B)', '@R(b = 2, a = 1)', '@R(2)'],
    ['@R(a = 1, $$$O)', '@G($$$O)', '@R(b = 2, a = 1, c = 3)', '@G(b = 2, c = 3)'],
    ['@R(a = 1, $$$O)', '@G(x = @H($$$O))', '@R(b = 2, a = 1, c = 3)', '@G(x = @H(b = 2, c = 3))'],
    ['@R($$$O, a = 1)', '@R($$$O, a = 1, x = 8, y = 9)', '@R(a = 1, b = 2)', '@R(a = 1, b = 2, x = 8, y = 9)'],
    ['@R($$$O, a = 1, $$$P)', '@G($$$O, $$$P)', '@R(a = 1)', '@G'],
    ['@R(a = 1, $$$O)', '@G(x = @H($$$O))', '@R(b = 2, /* why */ a = 1, c = 3)', /comment/],
    ['@R($V)', '@G($V)', '@R(value = 1)', '@G(value = 1)'],
    ['@R($V)', '@G(path = $V)', '@R(value = 1)', '@G(path = 1)'],
    ['@R($V)', '@G($V, b = 2)', '@R(value = 1)', '@G(value = 1, b = 2)'],
    ['@R(1)', '@R(2)', '@R(value = 1)', '@R(value = 2)'],
    ['@R(value = $V)', '@G(value = $V)', '@R(1)', '@G(1)'],
    ['@R(value = $V)', '@G(path = $V)', '@R(1)', '@G(path = 1)'],
    ['@R(value = $V, $$$O)', '@R(value = $V, b = 2, $$$O)', '@R(1)', '@R(value = 1, b = 2)'],
    ['@R($$$O)', '@R($$$O, b = 2)', '@R(1)', '@R(value = 1, b = 2)'],
    ['@R($$$O)', '@R($$$O, b = 2)', '@R(a = 1)', '@R(a = 1, b = 2)'],
    ['@R($$$O)', '@R($$$O, b = 2)', '@R', '@R(b = 2)'],
    ['@R($V)', '@G(path = $V)', '@R(a = 1)', /pair would stand for a value/],
  ];
  table(
    language,
    rows.map(([pattern, replacement, before, after]) => [
      pattern,
      replacement,
      on(before),
      typeof after === 'string' ? on(after) : after,
    ]),
  );
});

describe('named arguments in another order', () => {
  table('groovy', [
    ['sh(script: $S, quiet: true)', 'run($S)', "sh quiet: true, script: 'ls'", "run('ls')"],
    ['sh(script: $S, $$$O)', 'sh(command: $S, $$$O)', 'sh a: 1, script: s, b: 2', 'sh a: 1, command: s, b: 2'],
    ['sh(quiet: true, $$$O)', 'run($$$O)', 'sh(a: 1, quiet: true, b: 2) { f() }', 'run(a: 1, b: 2) { f() }'],
    ['sh(script: $S, $$$O)', 'run($S).on($$$O)', 'sh(a: 1, script: s, b: 2) { f() }', 'run(s).on(a: 1, b: 2) { f() }'],
    ['f($X, a: $A)', 'g($A, $X)', 'f(a: 1, 2)', 'g(1, 2)'],
    ['sh(script: $S, $$$O)', ({ O }) => code`run(${O})`, 'sh(a: 1, script: s, b: 2)', 'run(a: 1, b: 2)'],
    ['sh(script: $S, $$$O)', ({ O }) => `run(${O})`, 'sh(a: 1, script: s, b: 2)', 'run(a: 1, b: 2)'],
    ['f(a: 1, $X)', 'g()', 'f(b: 2, a: 1)', 'f(b: 2, a: 1)'],
    ['f(a: 1, $$$O)', 'g()', 'f(*: m, a: 1)', 'f(*: m, a: 1)'],
    ['[a: 1, b: 2]', 'g()', 'm = [b: 2, a: 1]', 'm = [b: 2, a: 1]'],
  ]);
});

describe.each(['java', 'groovy'] as const)('annotations in %s', (language) => {
  const imported = (code: string) => `import t.Test;\nclass A { ${code} }`;
  table(language, [
    ['@t.Test', '@u.Check', imported('@Test int f;'), imported('@u.Check int f;')],
    ['@Test', '@Check', imported('@t.Test int f; @u.Test int g;'), imported('@Check int f; @u.Test int g;')],
    ['@u.Test', '@Check', imported('@Test int f;'), imported('@Test int f;')],
    ['@java.lang.Deprecated', '', 'class A { @Deprecated int f; }', 'class A { int f; }'],
    ['@t.Test', '@Check', 'import t.*;\nclass A { @Test int f; }', /not known which class @Test is/],
    ['@N $T $X', '$T $X', 'class A { void m(@N int a, int b) { } }', 'class A { void m(int a, int b) { } }'],
    ['@N String $X', '@M Text $X', 'class A { A(final @N String a) { } }', 'class A { A(final @M Text a) { } }'],
    ['@N $T $X;', '$T $X;', 'class A { void m(@N int a) { } }', 'class A { void m(@N int a) { } }'],
    [
      'void $M($$$A, @N(1) $T $X, $$$B) { }',
      'void $M($$$A, @M $T $X, $$$B) { }',
      'class A { void m(int a, @N(1) int b) { } }',
      'class A { void m(int a, @M int b) { } }',
    ],
  ]);
});
