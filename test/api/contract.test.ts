import { defineTransform, transformFiles, transformSource, UsageError } from 'jvmshift';
import { describe, expect, test } from 'vitest';
import modernize from '../support/modernize.mjs';
import { classWith, FRESH, OLD } from '../support/samples.js';

const rawReplace = { name: 'raw', transform: (file) => file.source.replaceAll('old()', 'fresh()') };

describe.each([modernize, rawReplace])('ignore comments and $name', (transform) => {
  const outputOf = async (source) => (await transformSource(source, transform)).output;

  test.each([
    [['old(); // jvmshift-ignore']],
    [['// jvmshift-ignore', 'old();']],
    [[`// jvmshift-ignore other-one, ${transform.name} -- a reason`, '// and more', 'old();']],
    [['// jvmshift-ignore needed by clients', 'old();']],
    [['/* jvmshift-ignore */ old();']],
  ])('%j shields one line', async (lines) => {
    expect(await outputOf(classWith(...lines, 'old();'))).toBe(classWith(...lines, 'fresh();'));
  });

  test.each(['// jvmshift-ignore other-one', 'String s = "// jvmshift-ignore";', '// see jvmshift-ignore'])(
    '%j shields nothing',
    async (line) => {
      expect(await outputOf(classWith(line, 'old();'))).toBe(classWith(line, 'fresh();'));
    },
  );

  test.each([OLD, 'class ${template} { old() }'])(
    'jvmshift-ignore-file shields a file, even a broken one',
    async (body) => {
      const source = `// jvmshift-ignore-file\n${body}`;
      expect(await outputOf(source)).toBe(source);
    },
  );
});

test('an ignore comment hides a finding, also from above an annotation', async () => {
  const source = 'class A {\n  // jvmshift-ignore\n  @Inject\n  int a = risky();\n  int b = risky();\n}\n';
  expect((await transformSource(source, modernize)).findings.map(({ line }) => line)).toEqual([5]);
});

test("each transform sees the last one's output, and findings keep the lines of the original", async () => {
  const prepend = (file) => `// one\n// two\n${file.source.replace('first', 'old')}`;
  const { output, findings } = await transformSource(classWith('first();', 'risky();'), [prepend, modernize]);
  expect(output).toBe(`// one\n// two\n${classWith('fresh();', 'risky();')}`);
  expect(findings).toMatchObject([{ line: 4, column: 9, transform: 'modernize' }]);
});

test('a transform may parse its own output and go on', async () => {
  const twice = (file, { j }) => {
    const once = j(file.source).calls('first').replaceWith('old()').toSource();
    return j(once).calls('old').replaceWith('fresh()').toSource();
  };
  expect((await transformSource(classWith('first();'), twice)).output).toBe(FRESH);
});

test('a transform that repeats runs until its output stays, and reports what is left then', async () => {
  const peel = (file, { j }) => {
    const root = j(file.source);
    root
      .calls()
      .at(0)
      .filter((call) => call.name === 'wrap')
      .replaceWith((call) => call.arguments[0].text);
    return root.calls('old').report('left').toSource();
  };
  const result = await transformSource(classWith('wrap(wrap(old()));'), {
    name: 'peel',
    repeats: true,
    transform: peel,
  });
  expect([result.output, result.rewrites.length, result.findings.length]).toEqual([OLD, 2, 1]);
  const restless = { name: 'restless', repeats: true, transform: (file) => `${file.source} ` };
  await expect(transformSource(OLD, restless)).rejects.toThrow('still changes it after 100 rounds');
});

test('output that does not parse is refused', async () => {
  await expect(transformSource(OLD, (file) => file.source.replace(';', '('))).rejects.toThrow(/output does not parse/);
});

test('edits that are not returned are not made, and that is said', async () => {
  const result = await transformSource(OLD, (file, { j }) => void j(file.source).calls().replaceWith('x()'));
  expect(result).toMatchObject({ changed: false, warnings: [expect.stringContaining('return root.toSource()')] });
});

test('a node type that does not exist is an error with a suggestion', async () => {
  const transform = (file, { j }) => j(file.source).find('method_invokation').toSource();
  await expect(transformSource(OLD, transform)).rejects.toThrow('did you mean "method_invocation"');
});

test('options are checked against their declaration', async () => {
  expect((await transformSource(OLD, modernize, { options: { 'new-name': 'b' } })).output).toBe(classWith('b();'));
  await expect(transformSource(OLD, modernize, { options: { newNam: 'b' } })).rejects.toThrow(
    'did you mean "new-name"',
  );
});

test.each(['A.java', 'A.groovy'])('a concatenation of 20,000 terms in %s is ordinary code', async (path) => {
  const terms = Array.from({ length: 20_000 }, (_, index) => (index % 100 === 0 ? 'old()' : `"${index}"`));
  const source = classWith(`String s = ${terms.join(' +\n')};`);
  expect((await transformSource(source, modernize, { path })).output).toBe(source.replaceAll('old', 'fresh'));
});

describe('a transform that scans', () => {
  const renameDeclared = defineTransform({
    name: 'rename-declared',
    scan: (file, { j }) => (file.source.includes('@Gone') ? j(file.source).methods().get().name : undefined),
    plan({ facts }) {
      if (facts.length === 0) throw new UsageError('nothing is gone');
      return facts.map(({ fact }) => fact);
    },
    transform(file, { j, plan }) {
      if (file.source.includes('explode')) throw new Error('boom');
      return j(file.source)
        .calls()
        .filter((call) => plan.includes(call.name))
        .replaceWith('fresh()')
        .toSource();
    },
  });
  const files = { 'A.java': OLD, 'B.java': 'class B { @Gone void old() { } }' };

  test('edits one file by the facts of another', async () => {
    expect((await transformFiles(files, renameDeclared)).files['A.java']).toBe(FRESH);
  });

  test("scans the earlier transforms' output", async () => {
    const annotate = (file) => file.source.replace('@Soon', '@Gone');
    const result = await transformFiles({ ...files, 'B.java': 'class B { @Soon void old() { } }' }, [
      annotate,
      renameDeclared,
    ]);
    expect(result.files['A.java']).toBe(FRESH);
  });

  test.each([classWith('explode();'), 'class C { old( }'])('changes no file if one fails', async (broken) => {
    const result = await transformFiles({ ...files, 'C.java': broken }, renameDeclared);
    expect([result.files['A.java'], result.errors.map(({ path }) => path), result.rewrites]).toEqual([
      OLD,
      ['C.java'],
      [],
    ]);
  });

  test('stops the run from its plan', async () => {
    await expect(transformFiles({ 'A.java': OLD }, renameDeclared)).rejects.toThrow('nothing is gone');
  });
});

describe('habits from jscodeshift', () => {
  const source = 'class A {\n  void f() { one(); }\n  void g() { two(); }\n}\n';
  const outputOf = async (edit) =>
    (await transformSource(source, (file, { j }) => edit(j(file.source), j).toSource())).output;

  test.each([
    ['a nested filter', (root) => root.find('method_invocation', { name: { name: 'two' } })],
    ['j(item) and the name of a view', (root, j) => j(root.methods('g').get()).calls()],
  ])('%s finds only what was meant', async (_, search) => {
    expect(await outputOf((root, j) => search(root, j).replaceWith('x()'))).toBe(source.replace('two', 'x'));
  });

  test.each([
    [(root, j) => root.find(j.CallExpression), /a node type is a string/],
    [(root) => root.find('identifier', 'two'), /a filter is a function/],
    [(root) => root.calls({ name: 'two' }), /chosen by a name/],
  ])('a search that cannot be understood is an error', (search, message) =>
    expect(outputOf(search)).rejects.toThrow(message),
  );
});
