import { describe, expect, test } from 'vitest';
import rewriteCommand from '../../src/commands/rewrite.js';
import { code, defineTransform, type Root, type Transform, transformFiles, transformSource } from '../../src/index.js';

const rewrite = (pattern: string, replacement: string, imports: string[] = []) => ({
  use: rewriteCommand,
  options: { pattern, replacement, imports },
});

function editing(edit: (root: Root) => unknown, keys: Partial<Transform> = {}): Transform {
  return {
    name: 'edit',
    ...keys,
    transform(file, { j }) {
      const root = j(file.source);
      edit(root);
      return root.toSource();
    },
  };
}

const messages = ({ findings }: { findings: readonly { line: number; message: string }[] }) =>
  findings.map(({ line, message }) => `${line}: ${message}`);

const finalFields = editing((root) => root.fields().forEach(({ node }) => node.addModifier('final')));
const privateMethods = editing((root) => root.methods().forEach(({ node }) => node.addModifier('private')));

describe('a change that breaks the build', () => {
  const source = 'class A {\n  int size = 0;\n  int limit = 9;\n\n  void grow() { size++; }\n}\n';

  test('is withheld, and the other changes are kept', async () => {
    const result = await transformSource(source, finalFields);
    expect(result.output).toBe(source.replace('int limit', 'final int limit'));
    expect(messages(result)).toEqual(['2: not rewritten: "size" is assigned on line 5, so it cannot be final']);
    expect(result.rewrites.map(({ line }) => line)).toEqual([3]);
  });

  test('is written if the run or the transform turns verification off', async () => {
    expect((await transformSource(source, finalFields, { verify: false })).output).toContain('final int size');
    expect((await transformSource(source, { ...finalFields, verify: false })).output).toContain('final int size');
  });

  test('is not blamed on another transform if its own is not verified', async () => {
    const { output } = await transformSource(source, [{ ...finalFields, verify: false }, rewrite('9', '10')]);
    expect(output).toContain('final int size = 0;\n  final int limit = 10;');
  });

  test('takes its import along', async () => {
    const input = 'class A {\n  void f(String s) {\n    s.length();\n  }\n}\n';
    const result = await transformSource(input, rewrite('$S.length()', 'Files.size($S)', ['java.nio.file.Files']));
    expect(result.output).toBe(input);
    expect(result.findings).toHaveLength(1);
  });

  test('is found in another file than the error', async () => {
    const files = {
      'A.java': 'class A {\n  void used() {}\n  void idle() {}\n}\n',
      'B.java': 'class B {\n  { new A().used(); }\n}\n',
    };
    const result = await transformFiles(files, privateMethods);
    expect(result.files['A.java']).toBe(files['A.java'].replace('void idle', 'private void idle'));
    expect(messages(result)).toEqual([expect.stringMatching(/^2: not rewritten: .*private.* \(B\.java:2\)$/)]);
  });

  test('is the import of the missing name, among several that are removed', async () => {
    const imports = ['List', 'Map', 'Set'].map((name) => `import java.util.${name};\n`);
    const source = `${imports.join('')}class A {\n  List<Set<A>> all;\n}\n`;
    const removing = editing((root) =>
      root.imports().forEach(({ node }) => node.change('unused', () => node.remove())),
    );
    const result = await transformSource(source, removing);
    expect(result.output).toBe(source.replace('import java.util.Map;\n', ''));
    expect(messages(result)).toEqual([
      '1: not rewritten: there is no class "List" (line 5)',
      '3: not rewritten: there is no class "Set" (line 5)',
    ]);
  });

  test('is found through subclasses that do not name it', async () => {
    const files = {
      'A.java': 'abstract class A { }\n',
      'B.java': 'abstract class B extends A { }\n',
      'C.java': 'class C extends B { }\n',
    };
    const result = await transformFiles(
      files,
      editing((root) => root.types('A').get()?.node.field('body')?.append('abstract void f();')),
    );
    expect(result.files).toEqual(files);
    expect(result.findings[0]?.message).toContain('(C.java:1)');
  });

  test('is told apart from harmless ones that are nearer to the error', async () => {
    const input = 'class A {\n  int f() {\n    int n = 7;\n    int a = 1;\n    int b = 2;\n    return n + 3;\n  }\n}\n';
    const result = await transformSource(input, [
      rewrite('int n = $V;', 'int n;'),
      editing((root) => root.find('decimal_integer_literal').replaceWith((node) => `${node.text}0`)),
    ]);
    expect(result.output).toBe(input.replace(/\d/g, '$&0'));
    expect(result.findings.map(({ line, transform }) => [line, transform])).toEqual([[3, 'rewrite']]);
  });

  test('leaves the changes inside of it', async () => {
    const input =
      'class A {\n  void f(java.util.List<Boolean> l, Object k) {\n    l.forEach(x -> x.equals(k.equals(l)));\n  }\n}\n';
    const { output } = await transformSource(input, rewrite('$A.equals($B)', '$A == $B'));
    expect(output).toContain('x.equals(k == l)');
  });

  test('takes along those that need it', async () => {
    const input = 'class A {\n  int f(int taken) {\n    int n = 1;\n    return n;\n  }\n}\n';
    const renaming = editing((root) => root.node.occurrences('n').forEach((name) => name.replaceWith('taken')));
    expect((await transformSource(input, renaming)).output).toContain('int n = 1;');
  });

  test('of a transform that returns plain text is the whole text', async () => {
    const result = await transformSource(source, (file) => file.source.replaceAll('int ', 'final int '));
    expect(result.changed).toBe(false);
    expect(messages(result)).toEqual(['2: not rewritten: "size" is assigned on line 5, so it cannot be final']);
  });

  test('refuses the run of a transform that changes all files or none', async () => {
    const atomic = defineTransform({ ...finalFields, scan: () => undefined });
    await expect(transformSource(source, atomic)).rejects.toThrow(/nothing was changed:\n {2}Source.java:5: "size"/);
  });

  test('is none if the error was there before', async () => {
    const input = 'class A extends Missing {\n  int f() { int n = "1"; return n + 2; }\n}\n';
    expect((await transformSource(input, rewrite('2', '3'))).output).toContain('n + 3');
  });
});

describe('a chain', () => {
  const source = 'class A {\n  int f() { return 1; }\n}\n';

  test('may pass through broken code', async () => {
    const { output } = await transformSource(source, [rewrite('1', '"one"'), rewrite('"one"', '2')]);
    expect(output).toContain('return 2;');
  });

  test('loses the step that breaks what it ends with', async () => {
    const result = await transformSource(source, [rewrite('1', '2'), rewrite('2', '"two"')]);
    expect(result.output).toContain('return 2;');
    expect(result.findings).toHaveLength(1);
  });

  test('of rounds reports a withheld change once', async () => {
    const input = 'class A {\n  int n = 1;\n  long m = 1;\n}\n';
    const widening = editing((root) => root.match('1').replaceWith('1L'), { repeats: true });
    const result = await transformSource(input, widening);
    expect(result.output).toBe(input.replace('m = 1', 'm = 1L'));
    expect(result.findings.map(({ line }) => line)).toEqual([2]);
  });
});

describe('a name that is kept', () => {
  const source = 'class A {\n  String e;\n  boolean f(java.util.List<String> l) { return l.contains(e); }\n}\n';
  const captured = ['3: not rewritten: "e" would mean the variable that the new code declares, not the field of A'];

  test.each([
    ['a pattern', rewrite('$L.contains($X)', '$L.stream().anyMatch(e -> e.equals($X))')],
    [
      'a template',
      editing((root) =>
        root.calls('contains').replaceWith((call) => code`l.removeIf(e -> e.equals(${call.arguments}))`),
      ),
    ],
    [
      'a string',
      editing((root) => root.match('$L.contains($X)').replaceWith(({ L, X }) => `${L}.removeIf(e -> e.equals(${X}))`)),
    ],
    [
      'a string with its text',
      editing((root) =>
        root.calls('contains').replaceWith((call) => `l.removeIf(e -> e.equals(${call.arguments[0]?.text}))`),
      ),
    ],
  ])('must not be captured in the new code of %s', async (_, transform) => {
    expect(messages(await transformSource(source, transform))).toEqual(captured);
  });

  test('must not be captured in a text that a transform returns', async () => {
    const transform: Transform = {
      name: 'text',
      transform: (file) => file.source.replace(/contains\((\w+)\)/, 'removeIf(e -> e.equals($1))'),
    };
    expect(messages(await transformSource(source, transform))).toEqual(captured);
  });

  test("must not be captured by Groovy's it", async () => {
    const input = '[1].each { println([2].contains(it)) }\n';
    const result = await transformSource(input, rewrite('$L.contains($X)', '$L.any { it == $X }'), {
      language: 'groovy',
    });
    expect(messages(result)).toEqual([expect.stringContaining('"it" would mean the parameter of the closure')]);
  });

  test('must not fall to a field when its local is removed', async () => {
    const input = 'class A {\n  int n;\n  int f() {\n    int n = 1;\n    return n;\n  }\n}\n';
    expect(messages(await transformSource(input, rewrite('int $X = 1;', '')))).toEqual([
      '4: not rewritten: "n" would mean the field of A, not the variable on line 4 (line 5)',
    ]);
  });

  test('must not be read by a new getter', async () => {
    const files = { 'A.groovy': 'class A {\n  public int size\n}\n', 'main.groovy': 'println new A().size\n' };
    const adding = editing((root) => root.types('A').get()?.node.field('body')?.append('int getSize() { 0 }'));
    expect((await transformFiles(files, adding)).findings[0]?.message).toContain('would mean getSize() of A');
  });

  test('takes another overload only if a change gives it other arguments', async () => {
    const input = 'class A {\n  void f(java.util.List<Integer> l) {\n    int i = 1;\n    l.remove(i);\n  }\n}\n';
    expect((await transformSource(input, rewrite('int $X = $V;', 'Integer $X = $V;'))).changed).toBe(false);
    expect((await transformSource(input, rewrite('l.remove($X)', 'l.remove((Integer) $X)'))).changed).toBe(true);
  });

  test('may move with its declaration, or follow an import that is replaced', async () => {
    const loop = 'class A {\n  void f(java.util.List<String> l) {\n    for (String s : l) { s.length(); }\n  }\n}\n';
    const toLambda = rewrite('for ($T $X : $L) { $$$BODY }', '$L.forEach($X -> { $$$BODY });');
    expect((await transformSource(loop, toLambda)).changed).toBe(true);
    const dated = 'import java.util.Date;\n\nclass A { Date date; }\n';
    expect((await transformSource(dated, (file) => file.source.replace('util', 'sql'))).changed).toBe(true);
  });

  test('follows a rename that the transform declares', async () => {
    const files = {
      'a/Cart.java': 'package a;\nclass Cart {}\nclass User { Cart cart; }\n',
      'b/Cart.java': 'package b;\npublic class Cart {}\n',
    };
    const importing = (file: { source: string }) => file.source.replace('package a;\n', '$&import b.Cart;\n');
    const user = {
      ...files,
      'a/Cart.java': 'package a;\nclass Cart {}\n',
      'a/User.java': 'package a;\nclass User { Cart cart; }\n',
    };
    const run = (keys: Partial<Transform>) =>
      transformFiles(user, { use: { name: 'move', transform: importing, ...keys }, include: ['a/User.java'] });
    expect((await run({})).findings[0]?.message).toContain('"Cart" would mean the class b.Cart, not the class a.Cart');
    expect((await run({ renames: () => [{ from: 'a.Cart', to: 'b.Cart' }] })).findings).toEqual([]);
  });
});

describe('a new name that nothing declares', () => {
  const source = 'class A {\n  String f(String s) { return s.trim(); }\n  String g(String s) { return s.trim(); }\n}\n';
  const misspelling = rewrite('$S.trim()', '$S.stripp()');

  test('is written with one warning', async () => {
    const result = await transformSource(source, misspelling);
    expect(result.output).toBe(source.replaceAll('trim', 'stripp'));
    expect(result.findings).toEqual([]);
    expect(result.warnings).toEqual(['Source.java:2: String has no method "stripp"; did you mean "strip"?']);
  });

  test('is withheld if it is the member of other classes of the JDK', async () => {
    const result = await transformSource(source, rewrite('$S.trim()', '$S.stream().toString()'));
    expect(messages(result)).toEqual([2, 3].map((line) => `${line}: not rewritten: String has no method "stream"`));
  });

  test('is withheld under strict, also if an import brings it in', async () => {
    for (const transform of [misspelling, rewrite('$S.trim()', 'Texts.trim($S)', ['org.acme.Texts'])]) {
      const result = await transformSource(source, transform, { verify: 'strict' });
      expect(result.changed).toBe(false);
      expect(result.findings.map(({ line }) => line)).toEqual([2, 3]);
    }
  });
});

describe('a refactoring is refused', () => {
  const renaming = (method: string, to: string) => ({ use: 'rename-method', options: { method, to } });
  const changing = (from: string, to: string) => ({ use: 'change-type', options: { from, to } });

  test.each([
    [
      'A.java',
      'class A { void a(Runnable r) {} void b(java.io.Closeable c) {} { b(() -> {}); } }',
      renaming('A a(..)', 'b'),
    ],
    ['A.java', 'class A { void rest() {} { rest(); } }', renaming('A rest()', 'yield')],
    [
      'A.java',
      'interface I { void a(); } interface J { void a(); } class A { Object o = (I & J) () -> {}; }',
      renaming('J a()', 'b'),
    ],
    ['a.groovy', 'class A { boolean valid() { false } }\nassert new A()\n', renaming('A valid()', 'asBoolean')],
    ['a.groovy', 'class A { void touch(Closure c) {} }\nnew A().tap { }\n', renaming('A touch(..)', 'tap')],
    ['A.java', '@interface X {} @interface Y {} @X @Y class A {}', changing('X', 'Y')],
    [
      'A.java',
      'class A { { try { } catch (SecurityException | ArithmeticException e) { } } }',
      changing('java.lang.SecurityException', 'java.lang.ArithmeticException'),
    ],
    [
      'A.java',
      'class A { void f(int org) { java.util.Objects.hash(); } }\nclass B {}',
      changing('java.util.Objects', 'org.w3c.dom.DOMException'),
    ],
  ])('%s: %s', async (path, source, transform) => {
    await expect(transformSource(source, transform, { path })).rejects.toThrow('nothing was changed');
  });
});

describe('a class that moves to another package', () => {
  const moving: Transform = {
    name: 'move',
    renames: () => [{ from: 'p.Cart', to: 'q.Cart' }],
    transform: ({ source }) =>
      source.replace(/package p(?=; public class Cart)/, 'package q').replace('p.Cart', 'q.Cart'),
  };
  const filesCalling = (method: string) => ({
    'p/Cart.java': 'package p; public class Cart { void hidden() { } public void open() { } }\n',
    'p/Shop.java': 'package p; public class Shop { public static p.Cart cart() { return null; } }\n',
    'p/User.java': `package p; class User { { Shop.cart().${method}(); } }\n`,
  });

  test('keeps the users of its public members', async () => {
    const { files, findings } = await transformFiles(filesCalling('open'), moving);
    expect(findings).toEqual([]);
    expect(files['p/Cart.java']).toContain('package q;');
  });

  test('stays if a file that does not name it uses a package-private member', async () => {
    const { files } = await transformFiles(filesCalling('hidden'), moving);
    expect(files['p/Cart.java']).toContain('package p;');
  });
});
