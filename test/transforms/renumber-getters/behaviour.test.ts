import { describe, expect, test } from 'vitest';
import { project } from '../../support/project.js';
import { groovy, java, type Options, renumber } from './samples.js';

const AC = 'String[] tags = {"a", "c"};';

describe('the new item', () => {
  test.each([
    [java(AC), 'say "\\n" $x', String.raw`"a", "say \"\\n\" $x", "c"`],
    [java(AC), 'größe', '"a", "größe", "c"'],
    [groovy("def tags = ['a']"), "it's $x", String.raw`['a', 'it\'s $x']`],
    [groovy('def tags = ["a"]'), '${x}$&', '["a", "\\${x}\\$&"]'],
    [java("char[] tags = {'a'};"), "'", String.raw`{'a', '\''}`],
    [java('Col[] tags = {new Col("a")};'), 'b', '{new Col("a"), new Col("b")}'],
    [java('static final String A = "a", B = "b";', 'String[] tags = {A};'), 'B', '{A, B}'],
    [java('static final String A = "a";', 'String[] tags = {A};'), 'b', '{A, "b"}'],
    [java('List<String> tags = java.util.stream.Stream.of("a").toList();'), 'b', 'of("a", "b").toList()'],
    [groovy("def tags = ['z'] + 'a' + ['c']"), 'b', "['z'] + 'a' + 'b' + ['c']"],
  ])('in %s', async (source, insert, expected) => {
    expect((await renumber(source, { insert, after: 'a' })).output).toContain(expected);
  });

  test('among numbers', async () => {
    const { output } = await renumber(java('int[] tags = {10, 30};', 'int top() { return tags[1]; }'), {
      insert: -20,
      after: 10,
    });
    expect(output).toBe(java('int[] tags = {10, -20, 30};', 'int top() { return tags[2]; }'));
  });

  test('is not added twice, and is reported if it stands elsewhere', async () => {
    const { changed, messages } = await renumber(java(AC), { insert: 'c', before: 'a' });
    expect([changed, messages]).toEqual([false, ['2: "tags" holds "c" already, but not where it was asked for']]);
  });
});

describe('the new getter', () => {
  const withGetter = (name: string) => java('String[] tags = {"due_date"};', `String ${name}() { return tags[0]; }`);

  test.each([
    ['getDueDate', 'first name', 'getFirstName'],
    ['GetDueDate', 'zipCode', 'GetZipCode'],
    ['isDueDate', 'READ_ONLY', 'isReadOnly'],
    ['dueDate', 'Last-Name', 'lastName'],
    ['get_due_date', 'first name', 'get_first_name'],
    ['getDueDate', 'größe', 'getGröße'],
    ['getDueDate', '2nd', 'get2nd'],
    ['getDueDate', '名前', 'get名前'],
  ])('beside %s, %s gets %s', async (name, insert, expected) => {
    const source = withGetter(name);
    const { output } = await renumber(source, { insert, after: 'due_date' });
    expect(output).toContain(`String ${expected}() { return tags[1]; }`);
    expect((await renumber(output, { remove: insert })).output).toBe(source);
  });

  test.each([
    [withGetter('getDueDate'), '%', 'it makes no name for a method'],
    [withGetter('dueDate'), 'class', 'it makes no name for a method'],
    [withGetter('getDueDate'), 'class', 'there is a method getClass already'],
    [
      groovy('def tags = ["due_date"]', 'def getDueDate() { tags[0] }'),
      'properties',
      'Groovy has a method getProperties already',
    ],
    [
      withGetter('getDueDate').replace(/}\n$/, 'int getSize() { return 0; } }'),
      'size',
      'there is a method getSize already',
    ],
    [
      java('String[] tags = {"due_date"}; String cache;', 'String getDueDate() { return cache = tags[0]; }'),
      'owner',
      'the getter beside it works on cache',
    ],
  ])('is left out of %s for %s', async (source, insert, reason) => {
    const { output, messages } = await renumber(source, { insert, after: 'due_date' });
    expect(output).toBe(source.replace('"due_date"', `"due_date", "${insert}"`));
    expect(messages).toEqual([expect.stringContaining(`3: "${insert}" gets no getter, because ${reason}`)]);
  });

  test('may have been written ahead of its item', async () => {
    const getters = (b: number, c: number) => [
      `String getB() { return tags[${b}]; }`,
      `String getC() { return tags[${c}]; }`,
    ];
    const { output, messages } = await renumber(java(AC, ...getters(0, 1)), { insert: 'b', before: 'c' });
    expect([output, messages]).toEqual([java('String[] tags = {"a", "b", "c"};', ...getters(1, 2)), []]);
  });

  test.each([
    ['tags[0] + tags[1]', 'getA reads several indexes'],
    ['tags[0] + others[0]', 'with this number as it is'],
    ['tags.length > 0 ? tags[0] : null', 'with this number as it is'],
  ])('comes with a finding where the anchor returns %s', async (value, message) => {
    const { messages } = await renumber(java(AC, `String getA() { return ${value}; }`), { insert: 'b', after: 'a' });
    expect(messages).toEqual([expect.stringContaining(message)]);
  });

  test('keeps an item from ending its comment', async () => {
    const source = java('String[] tags = {"town"};', '/** The town. */', 'String getTown() { return tags[0]; }');
    expect((await renumber(source, { insert: 'x */ y', after: 'town' })).output).toContain('/** The x * / y. */');
  });
});

describe('the base', () => {
  const withIndexes = (items: string, indexes: Record<string, number>) =>
    groovy(
      `def tags = [${[...items].map((item) => `'${item}'`).join(', ')}]`,
      ...Object.entries(indexes).map(([item, index]) => `def get${item}() { tags[${index}] }`),
    );

  test.each<[string, string, Record<string, number>, Options, Record<string, number>]>([
    ['from 1 stays', 'abc', { A: 1, B: 2 }, {}, { A: 1, B: 2 }],
    ['--base 0 overrides', 'abc', { A: 1, B: 2 }, { base: 0 }, { A: 0, B: 1 }],
    ['--base 1 overrides', 'abc', { A: 0, B: 1 }, { base: 1 }, { A: 1, B: 2 }],
    ['an item put first by hand', 'xab', { A: 0, B: 1 }, {}, { A: 1, B: 2 }],
    ['an item removed by hand', 'acd', { A: 0, C: 2, D: 3 }, {}, { A: 0, C: 1, D: 2 }],
    ['the first item removed, and its getter kept', 'bc', { A: 0, B: 1, C: 2 }, {}, { A: 0, B: 0, C: 1 }],
    ['items swapped, from 0', 'xba', { A: 1, B: 2 }, {}, { A: 2, B: 1 }],
    ['items swapped, from 1', 'bac', { A: 1, B: 2, C: 3 }, {}, { A: 2, B: 1, C: 3 }],
  ])('%s', async (_, items, before, options, after) => {
    expect((await renumber(withIndexes(items, before), options)).output).toBe(withIndexes(items, after));
  });

  test('is asked for when the getters do not show it', async () => {
    await expect(renumber(withIndexes('abc', { B: 3, C: 4 }))).rejects.toThrow('count from 0 or 1; give --base');
  });

  test('is asked for when only one getter counts from 1', async () => {
    await expect(renumber(withIndexes('abc', { A: 1 }))).rejects.toThrow('give --base');
    await expect(renumber(withIndexes('abc', { A: 1, B: 1, C: 2 }))).rejects.toThrow('give --base');
  });

  test('--at counts as the getters do', async () => {
    const { output } = await renumber(withIndexes('bcd', { B: 1, C: 2 }), { insert: 'a', at: 1 });
    expect(output).toBe(withIndexes('abcd', { A: 1, B: 2, C: 3 }));
  });
});

describe('--in', () => {
  const list = (items: string) => `String[] tags = {${items}};`;
  const source = (outer: string, local: string, inner: string) =>
    `import a.B; class Doc { ${list(outer)} void run() { ${list(local)} } class Inner { ${list(inner)} } }`;
  const [old, grown] = ['"a"', '"a", "b"'];

  test.each([
    ['Doc.run', source(old, grown, old)],
    ['Inner', source(old, old, grown)],
    ['Doc.Inner', source(old, old, grown)],
    ['Doc', source(grown, old, old)],
  ])('%s', async (scope, expected) => {
    expect((await renumber(source(old, old, old), { insert: 'b', after: 'a', in: scope })).output).toBe(expected);
  });

  test('is needed for a local that shadows the field, also on a second run', async () => {
    const both = source(grown, grown, old);
    const { output } = await renumber(both, { remove: 'b' });
    expect(output).toBe(source(old, grown, old));
    expect(await renumber(output, { remove: 'b' })).toMatchObject({
      changed: false,
      messages: [expect.stringContaining('--in Doc.run')],
    });
  });

  test('takes a package, and with --from the lambdas and classes inside', async () => {
    const text = 'package p.q\nclass Doc { def one(tags) { [1].each { tags[1] } }\n def oneMore(tags) { tags[1] } }';
    expect((await renumber(text, { from: 1, in: 'p.q.Doc.one' })).output).toBe(text.replace('tags[1]', 'tags[2]'));
  });
});

describe('on the command line', () => {
  const files = {
    'Base.java': 'class Base {\n    String[] tags = {"a", "c"};\n}\n',
    'Sub.java': 'class Sub extends Base {\n    String getC() { return tags[1]; }\n}\n',
  };
  const insert = ['-t', 'renumber-getters', '--list', 'tags', '--insert', 'b', '--after', 'a'];

  test('a reader outside the given paths stops an insertion', () => {
    const { jvmshift, read, git } = project(files);
    git('init', '-q');
    const { status, stderr } = jvmshift([...insert, 'Base.java']);
    expect([status, read('Base.java')]).toEqual([2, files['Base.java']]);
    expect(stderr).toContain('Sub.java:2: "tags" needs a change here too');
  });

  test('so does a file that may read the list and does not parse', () => {
    const { jvmshift, read, git } = project({ ...files, 'Broken.java': 'class Broken extends Base { tags[1' });
    git('init', '-q');
    for (const paths of [['.'], ['Base.java', 'Sub.java']]) {
      const { status, stderr } = jvmshift([...insert, ...paths]);
      expect([status, read('Base.java')]).toEqual([2, files['Base.java']]);
      expect(stderr).toContain('Broken.java');
    }
  });

  test('--check guards against drift, also in a file that is not given', () => {
    const { jvmshift, write, git } = project(files);
    git('init', '-q');
    const check = (path: string) => jvmshift(['-t', 'renumber-getters', '--list', 'tags', '--check', path]);
    expect(check('.').status).toBe(0);
    write({ 'Base.java': files['Base.java'].replace('"a"', '"a", "b"') });
    expect(check('.').status).toBe(1);
    expect(check('Base.java')).toMatchObject({ status: 1, stderr: expect.stringContaining('Sub.java:2') });
  });

  test('the last line counts the uses that may be stale, and --complete refuses them', () => {
    const stale = 'class Stale extends Base {\n    String at(int i) { return tags[i]; }\n}\n';
    const { jvmshift, read } = project({ ...files, 'Stale.java': stale });
    const refused = jvmshift([...insert, '--complete']);
    expect([refused.status, read('Base.java')]).toEqual([2, files['Base.java']]);
    expect(refused.stderr).toContain('Stale.java:2');
    expect(jvmshift(insert).stderr).toMatch(/\n1 use of "tags" was not renumbered and may be stale.*\n$/);
  });

  test('--complete passes when nothing is left', () => {
    const { status, stderr } = project(files).jvmshift([...insert, '--complete']);
    expect([status, stderr]).toEqual([0, expect.not.stringContaining('stale')]);
  });

  test('the getter of a lazily made list is followed into other files', () => {
    const lazy = 'if (tags == null) tags = new String[] {"a", "c"}; return tags;';
    const { jvmshift, read } = project({
      'Base.java': `class Base { private String[] tags; String[] getTags() { ${lazy} } }`,
      'User.java': 'class User { String second(Base base) { return base.getTags()[1]; } }',
    });
    expect(jvmshift([...insert, '--complete']).status).toBe(0);
    expect(read('User.java')).toContain('getTags()[2]');
  });

  test("a subproject's read of a Gradle property is reported", () => {
    const { jvmshift } = project({
      'build.gradle': "ext.tags = ['a', 'c']\n",
      'app/build.gradle': 'println rootProject.ext.tags[1]\n',
    });
    expect(jvmshift(insert).stderr).toMatch(/app\/build.gradle:1:.* may be the list that changes/);
  });

  test('a subclass in another file keeps the name of its method', () => {
    const { jvmshift, read } = project({
      'Base.java': 'class Base { String[] tags = {"a"}; String getA() { return tags[0]; } }',
      'Sub.java': 'class Sub extends Base { int getB() { return 0; } }',
    });
    expect(jvmshift(insert).stderr).toContain('there is a method getB already, in Sub');
    expect(read('Base.java')).not.toContain('getB');
  });

  test('a second run exits with 0', () => {
    const { jvmshift, read } = project(files);
    const remove = ['-t', 'renumber-getters', '--list', 'tags', '--remove', 'b'];
    const runs = [insert, [...insert, '--check'], remove, [...remove, '--check']];
    expect(runs.map((args) => jvmshift(args).status)).toEqual([0, 0, 0, 0]);
    expect(read('Sub.java')).toBe(files['Sub.java']);
  });
});

test('an insertion keeps what a getter returns, and says if that is not its item', async () => {
  const source = java(
    'String[] tags = {"a", "c", "d"};',
    'String getA() { return tags[0]; }',
    'String getD() { return tags[1]; }',
  );
  const { output, messages } = await renumber(source, { insert: 'b', before: 'c' });
  expect(output).toContain('getD() { return tags[2]; }');
  expect(messages).toEqual([expect.stringMatching(/^4: .* a run with --list alone repairs that/)]);
  expect((await renumber(output, { insert: 'b', before: 'c' })).changed).toBe(false);
});

test('an insertion is one change with its renumbering', async () => {
  const source = java(AC, 'String getA() { return tags[0]; }', 'String getC() { return tags[1]; }');
  expect((await renumber(source, { insert: 'b', after: 'a' })).rewrites).toMatchObject([
    { line: 2, message: '"b" is inserted into "tags", and its indexes follow' },
  ]);
});

test('a check that finds no drift passes over loops, and is unsure of other computed indexes', async () => {
  const loop = 'void all() { for (int i = 0; i < tags.length; i++) System.out.println(tags[i]); }';
  const { findings } = await renumber(java(AC, loop, 'String at(int i) { return tags[i]; }'));
  expect(findings).toMatchObject([{ line: 4, certain: false }]);
});

test('a chain of 20,000 links', async () => {
  const chain = Array.from({ length: 20_000 }, (_, index) => ` << 't${index}'`).join('');
  const source = groovy('def tags = []', `Doc() { tags${chain} }`, 'def getT9() { tags[9] }');
  expect((await renumber(source, { insert: 'new', after: 't1' })).output).toContain('getT9() { tags[10] }');
});
