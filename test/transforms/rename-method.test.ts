import { defineInlineTest, defineTest, type TestCase } from 'jvmshift/testing';
import { describe, expect, it } from 'vitest';
import { project } from '../support/project.js';

defineTest('rename-method', '__testfixtures__/rename-method');

const rename = (name: string, method: string, testCase: TestCase, to = 'g') =>
  defineInlineTest('rename-method', { name, options: { method, to }, ...testCase });

describe('rename-method', () => {
  rename('an element of an annotation', 'T f()', {
    input: '@interface T { int f(); } @interface U { int f(); } @T(f = 1) @U(f = 2) class A {}',
    output: '@interface T { int g(); } @interface U { int f(); } @T(g = 1) @U(f = 2) class A {}',
  });
  rename('an override through a type argument', 'B f(String)', {
    input:
      'interface A<T> { void f(T t); } class B implements A<String> { public void f(String s) {} void f(int n) {} }',
    output:
      'interface A<T> { void g(T t); } class B implements A<String> { public void g(String s) {} void f(int n) {} }',
  });
  rename('a new overload that takes no call', 'A f(int)', {
    input: 'class A { void f(int n) { f(1); g("a"); } void g(String s) {} }',
    output: 'class A { void g(int n) { g(1); g("a"); } void g(String s) {} }',
  });
  rename('a private method is not overridden', 'A f()', {
    input: 'class A { private void f() {} } class B extends A { void f() {} void g() {} }',
    output: 'class A { private void g() {} } class B extends A { void f() {} void g() {} }',
  });
  rename('the users of a library that is not at hand', 'lib.Check f(..)', {
    input: 'import lib.Check;\nimport static lib.Check.f;\nclass A { void m(Check c) { f(1); c.f(); } }\n',
    output: 'import lib.Check;\nimport static lib.Check.g;\nclass A { void m(Check c) { g(1); c.g(); } }\n',
  });
  rename('what may be inherited from a missing class is reported', 'A f(..)', {
    input: 'class A extends lib.B {\n  private void f() { f(); f(1); }\n}',
    output: 'class A extends lib.B {\n  private void g() { g(); f(1); }\n}',
    findings: [{ line: 2, message: 'class lib.B was not found', certain: false }],
  });
  rename("a simple name means the project's class, in any package", 'List add(Item)', {
    input:
      'package p; class Item {} class List { void add(Item i) {} void m(java.util.List<Item> l) { add(null); l.add(null); } }',
    output:
      'package p; class Item {} class List { void g(Item i) {} void m(java.util.List<Item> l) { g(null); l.add(null); } }',
  });
  rename('an alias stays', 'A f()', {
    input: { 'A.groovy': 'class A { static f() {} }', 'B.groovy': 'import static A.f as h\nh()\n' },
    output: { 'A.groovy': 'class A { static g() {} }', 'B.groovy': 'import static A.g as h\nh()\n' },
  });
  rename(
    'a named argument calls the setter',
    'A setOld(int)',
    {
      language: 'groovy',
      input: 'class A { void setOld(int n) {} }\nnew A(old: 1).old = 2\n',
      output: 'class A { void setAge(int n) {} }\nnew A(age: 1).age = 2\n',
    },
    'setAge',
  );
  rename('calls that cannot be resolved, and reflection, are reported', 'A f()', {
    language: 'groovy',
    input: 'class A { def f() {} }\ndef m(x) { x.f() }\nA.getMethod("f")\n',
    output: 'class A { def g() {} }\ndef m(x) { x.f() }\nA.getMethod("f")\n',
    findings: [
      { line: 2, message: 'this may call the f that is now g', certain: false },
      { line: 3, message: 'this string may name', certain: false },
    ],
    idempotent: false,
  });
});

describe('rename-method refuses', () => {
  const refuses = (name: string, method: string, input: TestCase['input'], error: string, to = 'g') =>
    rename(name, method, { input, error }, to);
  refuses('an invalid name', 'A f()', 'class A { void f() {} }', 'not a valid name', 'new');
  refuses('a pattern that matches nothing', 'A f(long)', 'class A { void f(int n) {} }', "there is 'A f(int)'");
  refuses('a class that is nowhere', 'Typo f()', 'class A { void f() {} }', 'no class Typo');
  refuses(
    'a simple name that fits two classes',
    'A f()',
    { 'p/A.java': 'package p; class A { void f() {} }', 'q/A.java': 'package q; class A { void f() {} }' },
    'A may be p.A or q.A',
  );
  refuses(
    'a name that a JDK class lacks, by its simple name',
    'Stack pop()',
    'import java.util.Stack; class A { void m(Stack<String> s) { s.pop(); } }',
    'Stack has no method g',
  );
  refuses('a clash', 'A f()', 'class A { void f() {} int g() { return 1; } }', 'would clash with A g()');
  refuses('a clash with Object', 'A f()', 'interface A { void f(); }', 'java.lang.Object notify()', 'notify');
  refuses(
    'a clash of erasures',
    'A f(..)',
    'class A { void f(Class<String> c) {} void g(Class<Long> c) {} }',
    'would clash',
  );
  refuses(
    'a clash in a file that has neither name',
    'A f()',
    {
      'A.java': 'class A { public void f() {} }',
      'B.java': 'class B extends A {}',
      'C.java': 'class C extends B implements I {}',
      'I.java': 'interface I { default void g() {} }',
    },
    'would clash with I g() in C',
  );
  refuses(
    'an override of the JDK',
    'A run()',
    'class A implements Runnable { public void run() {} }',
    'java.lang.Runnable run(), which is outside',
  );
  refuses(
    'an override of a missing class',
    'A f()',
    'class A extends lib.B { @Override void f() {} }',
    'class lib.B was not found',
  );
  refuses(
    'a method of the JDK',
    'java.lang.String trim()',
    'class A { String s = " ".trim(); }',
    'java.lang.String has no method g',
  );
  refuses('the accessor of a record', 'A f()', 'record A(int f) {}', 'is made from a field');
  refuses(
    'a call that an overload would take',
    'A f(Object)',
    'class A { void f(Object o) { f("a"); } void g(String s) {} }',
    ':1: this call would go to A g(java.lang.String)',
  );
  refuses(
    'a call that it would take',
    'A f(String)',
    'class A { void f(String s) {} void g(Object o) { g("a"); } }',
    'would go to the renamed method',
  );
  refuses(
    'shadowing an outer method',
    'A.B f()',
    'class A { void g(int n) {} class B { void f() { g(1); } } }',
    'would go to the renamed method',
  );
  refuses(
    'being shadowed by an inner method',
    'A f()',
    'class A { void f() {} class B { void g(int n) { f(); } } }',
    'would go to A.B g(int)',
  );
  refuses(
    'a variable that Groovy would call',
    'A f()',
    { 'A.groovy': 'class A { def f() {}\ndef m(g) { f() } }' },
    'would go to the variable g',
  );

  refuses(
    'a file that does not parse',
    'A f()',
    { 'A.java': 'class A { void f() {} }', 'B.java': 'class B { f( }' },
    'jvmshift-ignore-file',
  );

  it('to change only some of the files', () => {
    const files = { 'a/A.java': 'class A { void f() {} }', 'b/B.java': 'class B { { new A().f(); } }' };
    const { jvmshift, read } = project(files);
    const { status, stderr } = jvmshift(['-t', 'rename-method', '--method', 'A f()', '--to', 'g', '--root', '.', 'a']);
    expect([status, read('a/A.java')]).toEqual([2, files['a/A.java']]);
    expect(stderr).toContain('b/B.java uses it');
  });
});

describe('uses that do not look like the method', () => {
  const options = (method: string, to: string) => ({ options: { method, to } });

  defineInlineTest('rename-method', {
    name: 'an override in an anonymous class with a diamond',
    input:
      'interface Sink<T> { void put(T item); Sink<Long> NONE = new Sink<>() { public void put(Long item) { } }; }\n',
    output:
      'interface Sink<T> { void add(T item); Sink<Long> NONE = new Sink<>() { public void add(Long item) { } }; }\n',
    ...options('Sink put(..)', 'add'),
  });
  defineInlineTest('rename-method', {
    name: "the static import of a library's method",
    input: "import static java.lang.Character.isJavaLetter;\nclass A { boolean b = isJavaLetter('a'); }\n",
    output:
      "import static java.lang.Character.isJavaIdentifierStart;\nclass A { boolean b = isJavaIdentifierStart('a'); }\n",
    ...options('java.lang.Character isJavaLetter(char)', 'isJavaIdentifierStart'),
  });
  defineInlineTest('rename-method', {
    name: 'a property whose new name is a keyword',
    language: 'groovy',
    input: 'class A { int getKind() { 1 }; def f(A a) { kind + a.kind } }\n',
    output: 'class A { int getCase() { 1 }; def f(A a) { getCase() + a.case } }\n',
    ...options('A getKind()', 'getCase'),
  });
  defineInlineTest('rename-method', {
    name: 'an assignment whose value is used or converted',
    language: 'groovy',
    input: 'class A { void setName(String s) { } }\ndef f(A a) {\n  a.name = 1\n  a.name = "x"\n}\n',
    output: 'class A { void call(String s) { } }\ndef f(A a) {\n  a.name = 1\n  a.name = "x"\n}\n',
    findings: [
      { line: 3, message: 'write the call out' },
      { line: 4, message: 'write the call out' },
    ],
    idempotent: false,
    ...options('A setName(String)', 'call'),
  });

  const category = (name: string, uses: string[]) =>
    [`class Words { static String ${name}(Object word) { "$word" } }`, ...uses, ''].join('\n');
  const doubtfulUses = [
    "use(Words) { Object word = 'a'; word.getLoud() }",
    "use(Words) { ['a']*.getLoud() }",
    "use(Words) { 'a'.loud }",
    'def calledInsideUse(String word) { word.getLoud() }',
  ];
  defineInlineTest('rename-method', {
    name: 'uses that may or may not go to a category',
    language: 'groovy',
    input: category('getLoud', doubtfulUses),
    output: category('getUpper', doubtfulUses),
    findings: [2, 3, 4, 5].map((line) => ({ line, message: 'this may call the getLoud' })),
    idempotent: false,
    ...options('Words getLoud(Object)', 'getUpper'),
  });
  defineInlineTest('rename-method', {
    name: 'a call that the category would take over',
    language: 'groovy',
    input: category('loud', ["use(Words) { ' a '.trim() }"]),
    error: 'this call of trim would go to the renamed extension method',
    ...options('Words loud(Object)', 'trim'),
  });
  defineInlineTest('rename-method', {
    name: 'a property in a subscript',
    language: 'groovy',
    input: "class A { int getSize() { 1 } }\ndef f(A a, Map m) { a['size'] + m['size'] }\n",
    output: "class A { int getCount() { 1 } }\ndef f(A a, Map m) { a['size'] + m['size'] }\n",
    findings: [{ line: 2, message: 'this string may name the renamed method' }],
    idempotent: false,
    ...options('A getSize()', 'getCount'),
  });
});

describe('rename-method and what Groovy decides when it runs', () => {
  const groovy = (name: string, method: string, testCase: TestCase, to = 'g') =>
    rename(name, method, { language: 'groovy', ...testCase }, to);
  const classes = (overload: string) => `class A { def f(Object o) {} }\nclass B extends A { ${overload} }\n`;
  const call = "def m(A a) { a.f('x') }\n";

  const inClosure = (call: string) => `class A { def getF() {}\n def f() {}\n def m() { [1].each { ${call} } } }\n`;
  groovy(
    'a closure has a method of the new name',
    'A f()',
    { input: inClosure('f()'), error: /closure's own run/ },
    'run',
  );
  groovy(
    'a closure has a property of the new name',
    'A getF()',
    { input: inClosure('println f'), error: /closure's own getOwner/ },
    'getOwner',
  );
  groovy(
    "a call with a receiver does not go to the closure's method",
    'A f()',
    { input: inClosure('this.f()'), output: inClosure('this.run()').replace('def f()', 'def run()') },
    'run',
  );
  const lookUps = [
    "new A().hasProperty('old')",
    "new A().getProperty('old')",
    'new A().properties.old',
    "new A().properties['old']",
    "System.getProperty('old') + System.properties.old",
  ].join('\n');
  groovy(
    'a property that is looked up by its name',
    'A getOld()',
    {
      input: `class A { def getOld() {} }\n${lookUps}\n`,
      output: `class A { def getNew() {} }\n${lookUps}\n`,
      findings: [2, 3, 4, 5].map((line) => ({ line, message: 'this string may name', certain: false })),
      idempotent: false,
    },
    'getNew',
  );
  for (const [owner, conversion] of [
    ['T', 'new A() as T'],
    ['A', 'new A().withTraits(T)'],
  ]) {
    const files = (renamed?: string) => ({
      'A.groovy': `class A { def ${renamed === 'A' ? 'g' : 'f'}() {} }`,
      'T.groovy': `trait T { abstract ${renamed === 'T' ? 'g' : 'f'}() }`,
      'Use.groovy': `println(${conversion})`,
    });
    rename(`the proxy of ${conversion}`, `${owner} f()`, {
      input: files(),
      output: files(owner),
      findings: [{ line: 1, message: 'joins two methods by the name f', certain: false }],
      idempotent: false,
    });
  }

  groovy("a subclass's overload would be lost", 'A f(Object)', {
    input: classes('def f(String s) {}') + call,
    error: /may send this call to B f\(.*String\) when it runs, and would no longer/,
  });
  groovy("a subclass's overload is the one that is renamed", 'B f(String)', {
    input: classes('def f(String s) {}') + call,
    error: /would no longer/,
  });
  groovy("a subclass's method would become an overload", 'A f(Object)', {
    input: classes('def g(String s) {}') + call,
    error: /once the two have one name/,
  });
  groovy('an overload that the argument cannot fit', 'A f(Object)', {
    input: classes('def f(Integer n) {}') + call,
    output: (classes('def f(Integer n) {}') + call).replace('f(Object', 'g(Object').replace('a.f', 'a.g'),
  });
  groovy(
    'a map that is an element of an array',
    'A setOld(int)',
    {
      input: 'class A { void setOld(int n) {} }\nA[] a = [[old: 1]]\nList<A> l = [[old: 1]]\n',
      output: 'class A { void setAge(int n) {} }\nA[] a = [[age: 1]]\nList<A> l = [[old: 1]]\n',
    },
    'setAge',
  );
  groovy(
    'a map that is coerced to a subclass of HashMap',
    'A setOld(int)',
    {
      input: 'class A extends HashMap { void setOld(int n) {} }\nA a = [old: 1]\n',
      output: 'class A extends HashMap { void setAge(int n) {} }\nA a = [old: 1]\n',
      findings: [{ line: 2, message: 'A is a map', certain: false }],
    },
    'setAge',
  );
});

describe('rename-method and names that are not spelled out', () => {
  rename('a file that has the name only with Unicode escapes', 'A f()', {
    input: { 'A.java': 'class A { static void \\u0066() {} }', 'B.java': 'class B { { A.\\u0066(); } }' },
    output: { 'A.java': 'class A { static void g() {} }', 'B.java': 'class B { { A.g(); } }' },
  });
  const user = (setter: string) => `class User { User() {}\n User(int id) {}\n void ${setter}(String n) {} }`;
  const maps = (code: string, findings: string[]) =>
    rename(
      code,
      'User setName(String)',
      {
        input: { 'User.groovy': user('setName'), 'Load.groovy': code },
        output: { 'User.groovy': user('setLabel'), 'Load.groovy': code },
        findings,
      },
      'setLabel',
    );
  for (const made of ['new User(row)', 'new User(*: row)', 'new User((key): 1)', 'key as User', 'User u = row'])
    maps(`void load(Map row, key) { ${made} }`, ['made from a map with the key "name"']);
  maps('void load(Object o) { new User(); new User(1); new User(age: 1); User u = (User) o }', []);

  const dynamic = (code: string, findings: string[]) =>
    rename(code, 'A f()', {
      input: { 'A.java': 'interface A { int f(); }', 'B.groovy': code },
      output: { 'A.java': 'interface A { int g(); }', 'B.groovy': code },
      findings,
    });
  dynamic('def stub = [f: { 1 }]', ['may implement f']);
  dynamic('A.metaClass.static.f = { 1 }', ['through the metaclass']);
  dynamic('A.metaClass { f = { 1 } }', ['through the metaclass']);
  dynamic("def methodMissing(String name, args) { name == 'f' }", ['this string may name']);
  dynamic('def run(A a) { for (step in ["f"]) a."$step"() }', ['this string may name']);
  dynamic("def data = [f: 1, other: 'f']", []);

  const described = (property: string): string =>
    `class B { Object f() throws Exception { return new java.beans.PropertyDescriptor("${property}", A.class); } }`;
  const beside = { 'B.java': described('size'), 'C.java': described('other').replace('B', 'C') };
  rename(
    'a property that java.beans looks up',
    'A getSize()',
    {
      input: { 'A.java': 'interface A { int getSize(); }', ...beside },
      output: { 'A.java': 'interface A { int getCount(); }', ...beside },
      findings: ['java.beans looks for getSize'],
    },
    'getCount',
  );

  rename(
    'a new name that generated code would call',
    'A loud()',
    {
      input: '@lombok.ToString class A { String name; String loud() { return name + "!"; } }',
      error: /would be called, as getName, by the code that @ToString generates/,
    },
    'getName',
  );
});

describe('rename-method --calls-only', () => {
  const redirect = (name: string, testCase: TestCase, method = 'A f(..)', to = 'g') =>
    defineInlineTest('rename-method', { name, options: { method, to, callsOnly: true }, ...testCase });

  redirect('calls and references go, and declarations and links stay', {
    input: 'class A { void f() { g(); } void g() {} /** {@link #f} */ void m() { f(); Runnable r = this::f; } }',
    output: 'class A { void f() { g(); } void g() {} /** {@link #f} */ void m() { g(); Runnable r = this::g; } }',
  });
  redirect('a call that the new method runs stays', {
    input: 'class A {\n void f() {}\n void g() { h(); }\n private void h() { f(); }\n void m() { f(); }\n}',
    output: 'class A {\n void f() {}\n void g() { h(); }\n private void h() { f(); }\n void m() { g(); }\n}',
    findings: [{ line: 4, message: 'would call itself' }],
  });
  redirect('an override that the new method calls, and its call of super', {
    input: 'class A { void f() {} void g() { f(); } }\nclass B extends A { void f() { super.f(); } void m() { f(); } }',
    output:
      'class A { void f() {} void g() { f(); } }\nclass B extends A { void f() { super.f(); } void m() { g(); } }',
    findings: ['would call itself', 'past its overrides'],
  });
  redirect('an override that would be bypassed', {
    input: 'class A { void f() { g(); } void g() {} } class B extends A { void f() {} }',
    error: /B f\(\) would no longer be called/,
  });
  redirect('a call that the new method runs through an override in another file stays', {
    input: {
      'A.java': 'class A { void f() {} void g() { new Log().hook().run(this); } }',
      'Log.java': 'class Log { interface Hook { void run(A a); } Hook hook() { return new Echo(); } }',
      'Echo.java': 'class Echo implements Log.Hook { public void run(A a) { a.f(); } }',
    },
    findings: ['would call itself'],
  });
  redirect('a call that the new method runs through a field initializer stays', {
    input: 'class A { static int f() { return 1; } static int g() { return new B().n; } } class B { int n = A.f(); }',
    findings: ['would call itself'],
  });
  const totals = 'class A { long f() { return 1; } int g() { return 1; }\n';
  redirect('another result type, where that makes no difference', {
    input: `${totals} void m() { f(); long n = f(); } }`,
    output: `${totals} void m() { g(); long n = g(); } }`,
  });
  redirect('another result type, where it may', {
    input: `${totals} void m() { long n = f() << 40; Object o = f(); String.valueOf(f()); } }`,
    findings: Array(3).fill('g returns int where f returns long'),
  });
  redirect('no such method', { input: 'class A { void f(int n) {} void g() {} }', error: /has no g with the same/ });
  redirect('an instance method for a static one', {
    input: 'class A { static void f() {} void g() {} }',
    error: /is static/,
  });
  redirect(
    "Groovy's property syntax",
    {
      language: 'groovy',
      input: 'class A { int getOld() { age }\n int getAge() { 1 } }\nprintln new A().old\n',
      output: 'class A { int getOld() { age }\n int getAge() { 1 } }\nprintln new A().age\n',
    },
    'A getOld()',
    'getAge',
  );
});
