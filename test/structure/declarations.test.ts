import type { Root } from 'jvmshift';
import { describe, expect, it } from 'vitest';
import { cases, edited, type Editing, inClass, UNVERIFIED } from './editing.js';

const type = (root: Root) => root.types().get()!;
const method = (root: Root) => root.methods().get()!;
const call = (root: Root) => root.calls().get()!;

describe('members from source text', () => {
  const fill: Editing = (_, root) => {
    type(root).addField('int x');
    type(root).addField('int y');
    type(root).addMethod('void f() {\n    g();\n}');
  };
  cases('java', [
    [
      'into an empty class',
      'class A {}\n',
      fill,
      'class A {\n    int x;\n    int y;\n\n    void f() {\n        g();\n    }\n}\n',
    ],
    [
      'each by its kind',
      inClass('int a;\n\nvoid b() {}\n\nclass C {}'),
      (_, root) => [
        type(root).addType('enum E {}'),
        type(root).addMethod('void f() {}'),
        type(root).addField('int x;'),
        type(root).addInitializer('static {}'),
        type(root).addMethod('A() {}'),
      ],
      inClass('int a;\nint x;\n\nstatic {}\n\nA() {}\n\nvoid b() {}\n\nvoid f() {}\n\nclass C {}\n\nenum E {}'),
    ],
    [
      'a first field',
      inClass('/** Doc. */\nvoid b() {}'),
      (_, root) => type(root).addField('int x;'),
      inClass('int x;\n\n/** Doc. */\nvoid b() {}'),
    ],
    [
      'into an enum of constants',
      'enum E {\n  X\n}\n',
      (_, root) => [type(root).addField('int x'), type(root).body.append('Y')],
      'enum E {\n  X,\n  Y;\n\n  int x;\n}\n',
    ],
    [
      'after the semicolon of an enum',
      'enum E {\n  X;\n}\n',
      (_, root) => type(root).addField('int x'),
      'enum E {\n  X;\n\n  int x;\n}\n',
    ],
    [
      'a class on one line is spread',
      'class A { int a; void b() {} }\n',
      fill,
      'class A {\n    int a;\n    int x;\n    int y;\n\n    void b() {}\n\n    void f() {\n        g();\n    }\n}\n',
    ],
    ['a first constant', 'enum E {}\n', (_, root) => type(root).body.append('X'), 'enum E {\n    X\n}\n'],
    [
      'a whole file',
      '',
      (_, root) => root.setPackage('p').addImport('a.B').addType('class A {}'),
      'package p;\n\nimport a.B;\n\nclass A {}\n',
    ],
    [
      'a package below the licence',
      '// Licence\n\nclass A {}\n',
      (_, root) => root.setPackage('p').addImport('a.B'),
      '// Licence\n\npackage p;\n\nimport a.B;\n\nclass A {}\n',
    ],
    [
      'a package above the imports',
      'import c.D;\n\nclass A {}\n',
      (_, root) => root.setPackage('p').addImport('a.B'),
      'package p;\n\nimport a.B;\nimport c.D;\n\nclass A {}\n',
    ],
    ['no package', 'package p;\n\nclass A {}\n', (_, root) => root.setPackage(''), 'class A {}\n'],
    ['one field of two', inClass('int a, b;'), (_, root) => root.fields().at(0).remove(), inClass('int b;')],
    [
      'both fields',
      inClass('/** Doc. */\nint a, b;\nint c;'),
      (_, root) =>
        root
          .fields()
          .filter(({ name }) => name !== 'c')
          .remove(),
      inClass('int c;'),
    ],
    [
      'one field replaced',
      inClass('int a, b;'),
      (_, root) => root.fields().at(0).replaceWith('long a;'),
      inClass('int b;\nlong a;'),
    ],
    [
      'replaced with its Javadoc',
      inClass('/** Old. */\nvoid f() {}'),
      (_, root) => method(root).replaceWith('/** New. */\nvoid g() {}'),
      inClass('/** New. */\nvoid g() {}'),
    ],
    ['a type with its constructors', 'class A { A() {} }', (_, root) => type(root).rename('B'), 'class B { B() {} }'],
    [
      'an import in its new place',
      'import a.B;\nimport c.D;\n',
      (_, root) => root.imports().get()!.rename('e.B'),
      'import c.D;\nimport e.B;\n',
    ],
  ]);
  cases('groovy', [
    [
      'into an empty class',
      'class A {}\n',
      (_, root) => [type(root).addField('def x'), type(root).addMethod('A() {}')],
      'class A {\n    def x\n\n    A() {}\n}\n',
    ],
    ['a name in quotes', 'def f() {}', (_, root) => method(root).rename("it's done"), "def 'it\\'s done'() {}"],
  ]);

  it.each<[string, Editing, RegExp]>([
    [
      'does not parse',
      (_, root) => type(root).addMethod('void f( {}'),
      /1:1.*"void f\( \{\}" is not a method in Java: syntax error/,
    ],
    [
      'is of another kind',
      (_, root) => type(root).addMethod('int x;'),
      /is not a method in Java: it is a field_declaration/,
    ],
    ['closes its class', (_, root) => type(root).addField('int x; } class B { int y;'), /there is other code in it/],
    ['is no name', (_, root) => type(root).rename('class'), /"class" is not a valid name/],
    ['is no modifier', (_, root) => type(root).addModifier('fnal'), /did you mean "final"/],
    ['has no body', (_, root) => method(root).insertAtEnd('g();'), /f has no body/],
    ['has no position', (_, root) => method(root).addParameter('int x', 2), /no position 2 among 0/],
  ])('refuses code that %s', async (_name, editing, error) => {
    await expect(edited('java', 'abstract class A { abstract void f(); }', editing)).rejects.toThrow(error);
  });
});

describe('headers', () => {
  cases('java', [
    [
      'modifiers in order',
      inClass('@A\nstatic int f() {}'),
      (_, root) => ['final', 'public', 'static'].forEach((word) => method(root).addModifier(word)),
      inClass('@A\npublic static final int f() {}'),
    ],
    [
      'the first ones',
      inClass('<T> int f() {}'),
      (_, root) => [
        method(root).addModifier('final'),
        method(root).addAnnotation('Override'),
        method(root).addModifier('public'),
      ],
      inClass('@Override\npublic final <T> int f() {}'),
      UNVERIFIED,
    ],
    [
      'one visibility for another',
      inClass('public static int f() {}'),
      (_, root) => method(root).addModifier('private'),
      inClass('private static int f() {}'),
    ],
    [
      'on a parameter',
      inClass('void f(int a) {}'),
      (at) => [at('int a').addModifier('final'), at('int a').addAnnotation('@B')],
      inClass('void f(@B final int a) {}'),
    ],
    [
      'an annotation with its import',
      '/** Doc. */\npublic class A {}\n',
      (_, root) => type(root).addAnnotation('@a.Tag("x")'),
      'import a.Tag;\n\n/** Doc. */\n@Tag("x")\npublic class A {}\n',
    ],
    [
      'an annotation that is there',
      'import a.Tag;\n@Tag("x") class A {}',
      (_, root) => type(root).addAnnotation('@a.Tag("x")'),
      'import a.Tag;\n@Tag("x") class A {}',
    ],
    [
      'annotations by qualified name',
      'import a.*;\n@Tag @b.Tag class A {}',
      (_, root) => type(root).removeAnnotation('a.Tag'),
      'import a.*;\n@b.Tag class A {}',
    ],
    [
      'supertypes',
      'class A<T> {}\n',
      (_, root) => [
        type(root).addInterface('java.io.Closeable'),
        type(root).addInterface('Comparable<T>'),
        type(root).setSuperclass('B'),
      ],
      'import java.io.Closeable;\n\nclass A<T> extends B implements Closeable, Comparable<T> {}\n',
    ],
    [
      'one interface for another',
      'class A extends B implements I {}',
      (_, root) => [type(root).removeInterface('I'), type(root).addInterface('J'), type(root).setSuperclass(null)],
      'class A implements J {}',
    ],
    [
      'an interface extends',
      'interface A { void f(); }',
      (_, root) => [type(root).addInterface('I'), method(root).addException('E')],
      'interface A extends I { void f() throws E; }',
    ],
    [
      'parameters',
      inClass('void f(int... n) {}'),
      (_, root) => method(root).addParameter('int a'),
      inClass('void f(int a, int... n) {}'),
    ],
    [
      'first parameters',
      inClass('void f() {}'),
      (_, root) => [method(root).addParameter('int a'), method(root).addParameter('int b')],
      inClass('void f(int a, int b) {}'),
    ],
  ]);
  cases('groovy', [
    [
      'a signature throws',
      'interface A {\n  void f()\n}',
      (_, root) => method(root).addException('E'),
      'interface A {\n  void f() throws E\n}',
    ],
    [
      'arguments before a closure',
      'f(a) { }',
      (_, root) => [call(root).addArgument('k: 1'), call(root).addArgument('x', 0)],
      'f(x, a, k: 1) { }',
    ],
    ['a first argument', 'f { }', (_, root) => call(root).addArgument('x'), 'f(x) { }'],
    ['an empty map', 'm = [:]', (at) => at('[:]').append('k: 1'), 'm = [k: 1]'],
    ['an empty closure', 'f { a -> }\n', (at) => at('{…').append('g(a)'), 'f { a ->\n    g(a)\n}\n'],
  ]);
});

describe('the start and the end of a body', () => {
  const both: Editing = (_, root) => {
    const target = root.methods().get() ?? type(root).constructors[0]!;
    target.insertAtEnd('end()');
    target.insertAtStart('start()');
  };
  cases(
    'java',
    [
      ['empty', 'void f() {}', both, 'void f() {\n  start();\n  end();\n}'],
      ['after super', 'A() {\n  super();\n  g();\n}', both, 'A() {\n  super();\n  start();\n  g();\n  end();\n}'],
      [
        'before a return',
        'int f() {\n  g();\n  return 1;\n}',
        both,
        'int f() {\n  start();\n  g();\n  end();\n  return 1;\n}',
      ],
      ['only a return', 'int f() {\n  return 1;\n}', both, 'int f() {\n  start();\n  end();\n  return 1;\n}'],
      ['only super', 'A() {\n  super();\n}', both, 'A() {\n  super();\n  start();\n  end();\n}'],
      [
        'in each branch',
        'int f() {\n  if (c) {\n    return 1;\n  } else throw e;\n}',
        both,
        'int f() {\n  start();\n  if (c) {\n    end();\n    return 1;\n  } else { end(); throw e; }\n}',
      ],
    ],
    inClass,
  );
  cases(
    'groovy',
    [
      ['before the result', 'def f() {\n  g()\n  1\n}', both, 'def f() {\n  start()\n  g()\n  end()\n  1\n}'],
      ['void has none', 'void f() {\n  g()\n}', both, 'void f() {\n  start()\n  g()\n  end()\n}'],
    ],
    inClass,
  );
});
