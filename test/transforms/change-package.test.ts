import { run, transformFiles } from 'jvmshift';
import { defineInlineTest, defineTest, type TestCase } from 'jvmshift/testing';
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';

defineTest('change-package', '__testfixtures__/change-package');

const ROOM = { 'inn/Room.java': 'package inn;\n\npublic class Room { }\n' };

describe('change-package refuses', () => {
  const refuses = (name: string, options: TestCase['options'], error: string, more = {}) =>
    defineInlineTest('change-package', { name, options, input: { ...ROOM, ...more }, error });

  refuses('what is no name', { from: 'inn', to: 'new' }, '--to "new" is not a package name');
  refuses('a class', { from: 'inn.Room', to: 'inn.Suite' }, 'use -t change-type --move');
  refuses('a --from without a --to', { from: ['inn', 'bar'], to: 'hotel' }, 'each --from needs its own --to');
  refuses('pairs that build on each other', { from: ['inn', 'hotel'], to: ['hotel', 'spa'] }, 'overlap');
  refuses('an exception outside the package', { from: 'inn', to: 'hotel', except: 'bar' }, 'does not lie within inn');
  refuses('a class name that is taken', { from: 'inn', to: 'hotel' }, 'there is a hotel.Room already', {
    'test/hotel/Room.java': 'package hotel;\n\nclass Room { }\n',
  });
  refuses('a merge that gives a name another meaning', { from: 'inn', to: 'hotel' }, 'hotel/Desk.java:5', {
    'hotel/Desk.java': 'package hotel;\n\nimport spa.*;\n\nclass Desk { Room room; }\n',
    'spa/Room.java': 'package spa;\n\npublic class Room { }\n',
  });

  test('to leave a user behind that is not selected', async () => {
    const { dir } = project({ ...ROOM, 'Desk.java': 'class Desk { inn.Room room; }\n' });
    const options = { from: 'inn', to: 'hotel' };
    await expect(run({ transforms: ['change-package'], options, cwd: dir, paths: ['inn'] })).rejects.toThrow(
      'Desk.java uses it, and is not among the files to change',
    );
  });
});

defineInlineTest('change-package', {
  name: 'imports that are in no order keep their places',
  options: { from: 'old', to: 'zoo' },
  input: 'import old.B;\nimport java.io.File;\nimport old.A;\n\nclass C { A a; B b; File f; }\n',
  output: 'import zoo.B;\nimport java.io.File;\nimport zoo.A;\n\nclass C { A a; B b; File f; }\n',
});

defineInlineTest('change-package', {
  name: '--whole takes the packages that the project does not declare too',
  options: { from: 'inn', to: 'hotel', whole: true },
  input: { 'Desk.java': 'package inn;\n\nclass Desk { inn.wire.Message message; }\n' },
  output: { 'Desk.java': 'package hotel;\n\nclass Desk { hotel.wire.Message message; }\n' },
});

defineInlineTest('change-package', {
  name: 'a key that only looks like a class is reported',
  options: { from: 'inn', to: 'hotel' },
  input: { 'Room.java': 'package inn;\n\nclass Room { }\n', 'a.properties': 'inn.Title=Inn\ninn.Room=on\n' },
  output: { 'Room.java': 'package hotel;\n\nclass Room { }\n', 'a.properties': 'inn.Title=Inn\nhotel.Room=on\n' },
  findings: [{ path: 'a.properties', line: 1, message: 'may name inn' }],
});

test('a package that nothing declares or uses gets a suggestion', async () => {
  const { warnings } = await transformFiles(ROOM, 'change-package', { options: { from: 'iin', to: 'hotel' } });
  expect(warnings).toEqual(['no file declares or uses iin; did you mean "inn"?']);
});

test('a later step finds the classes in their new places', async () => {
  const { files } = await transformFiles({ ...ROOM, 'beans.xml': '<bean class="inn.Room"/>' }, [
    { use: 'change-package', options: { from: 'inn', to: 'hotel' } },
    { use: 'change-type', options: { from: 'hotel.Room', to: 'hotel.Suite', move: true } },
  ]);
  expect(files).toEqual({
    'hotel/Suite.java': 'package hotel;\n\npublic class Suite { }\n',
    'beans.xml': '<bean class="hotel.Suite"/>',
  });
});

test('--encoding utf-16le does not hide a resource in ASCII', async () => {
  const { dir, read } = project({
    'Room.java': Buffer.from(' package inn; class Room { }', 'utf16le'),
    'a.yml': 'a: inn.Room',
  });
  await run({ transforms: ['change-package'], options: { from: 'inn', to: 'hotel' }, cwd: dir, encoding: 'utf-16le' });
  expect(read('a.yml')).toBe('a: hotel.Room');
});

test('resources keep their encodings, and one that cannot be read is reported', async () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  const files = (name: string) => ({
    'latin.properties': Buffer.from(`# caf\xe9\r\nroom=${name}.Room\r\n`, 'latin1'),
    'wide.xml': utf16(`\uFEFF<bean class="${name}.Room"/>`),
    'unmarked.properties': utf16('room=inn.Room\n'),
  });
  const { dir, bytes } = project({ ...ROOM, ...files('inn') });
  const { findings } = await run({ transforms: ['change-package'], options: { from: 'inn', to: 'hotel' }, cwd: dir });
  for (const [name, expected] of Object.entries(files('hotel'))) expect(bytes(name)).toEqual(expected);
  expect(findings).toMatchObject([{ path: 'unmarked.properties', message: expect.stringContaining('cannot be read') }]);
});

describe('change-package', () => {
  const options = { from: 'com.inn', to: 'org.hotel' };
  const room = (name: string) => `package ${name};\n\nclass Room { }\n`;
  const renames = (name: string, before: object, after: object, findings: string[] = []) =>
    defineInlineTest('change-package', {
      name,
      options,
      input: { 'Room.java': room('com.inn'), ...before },
      output: { 'Room.java': room('org.hotel'), ...before, ...after },
      findings,
    });

  renames(
    "follows an array's binary name, and reports a system property",
    { 'a.xml': '<a type="[Lcom.inn.Room;" flags="-Dcom.inn.Room=1"/>' },
    { 'a.xml': '<a type="[Lorg.hotel.Room;" flags="-Dcom.inn.Room=1"/>' },
    ['may name com.inn'],
  );
  renames(
    'reports a name that is built on the group',
    { 'pom.xml': '<project><groupId>com.inn</groupId><name>${project.groupId}.Room</name></project>' },
    {},
    ['may name com.inn'],
  );
  renames('leaves a pattern for groups', { 'build.gradle': "content { includeGroupByRegex 'com.inn.*' }\n" }, {});
  renames("reports a generator's input", { 'src/main/antlr4/com/inn/Menu.g4': 'grammar Menu;' }, {}, [
    'lies in a folder that is named after com.inn',
  ]);
  renames(
    'reports a package that nothing declares once',
    {
      'A.java': 'import com.inn.wire.Bill;\nimport com.inn.wire.Key;\n\nclass A { }\n',
      'B.java': 'class B { com.inn.wire.Key key; }\n',
    },
    {},
    ['like all of its names in 2 files'],
  );

  defineInlineTest('change-package', {
    name: "leaves the JDK's part of javax",
    options: { from: 'javax.xml', to: 'jakarta.xml' },
    input: 'class A { javax.xml.bind.Binder a; javax.xml.parsers.SAXParser b; javax.xml.XMLConstants c; }\n',
    output: 'class A { jakarta.xml.bind.Binder a; javax.xml.parsers.SAXParser b; javax.xml.XMLConstants c; }\n',
  });

  test('leaves the recipes that run it, the config and the baseline', async () => {
    const step = '{ use: change-package, options: { from: com.inn, to: org.hotel } }';
    const { dir } = project({
      'Room.java': room('com.inn'),
      'outer.yaml': 'steps: [./inner.yaml]\n',
      'inner.yaml': `steps:\n  - ${step}\n`,
      'jvmshift.config.yaml': `transforms:\n  - ${step}\n`,
      'jvmshift.baseline.json': JSON.stringify({ version: 1, findings: [{ code: 'new com.inn.Room();' }] }),
    });
    const { files, findings } = await run({ transforms: ['outer.yaml'], cwd: dir });
    expect(files.map(({ path }) => path)).toEqual(['Room.java']);
    expect(findings).toEqual([]);
  });

  test('warns of an ignored file in a folder that moves', async () => {
    const { dir } = project({
      'com/inn/Room.java': room('com.inn'),
      'com/inn/local.properties': 'a=1\n',
      '.gitignore': 'local.properties\n',
    });
    const { warnings } = await run({ transforms: ['change-package'], options, cwd: dir });
    expect(warnings).toEqual([expect.stringContaining('com/inn/local.properties stayed')]);
  });
});

test('a path in Javadoc does not become a Unicode escape', async () => {
  const source = (name: string) => `package ${name};\n\n/** See classes\\net\\inn\\Room.class. */\nclass Room { }\n`;
  const options = { from: 'net.inn', to: 'net.utopia' };
  const { files } = await transformFiles({ 'Room.java': source('net.inn') }, 'change-package', { options });
  expect(files).toEqual({ 'Room.java': source('net.utopia') });
});

test.each([
  ['change-package', { from: 'inn', to: 'hotel' }],
  ['change-type', { from: 'inn.Room', to: 'hotel.Room', move: true }],
])('%s knows that in Groovy a variable hides no qualified class name', async (name, options) => {
  const { files } = await transformFiles({ ...ROOM, 'f.groovy': 'def f(inn) { [inn.Room, inn.Size] }' }, name, {
    options,
  });
  expect(files['f.groovy']).toBe('def f(inn) { [hotel.Room, inn.Size] }');
});

test("change-type reports a simple name in the string of one of Groovy's annotations", async () => {
  const user = "package inn\nclass User { def f(@DelegatesTo(type = 'List<Room>') Closure c) {} }";
  const options = { from: 'inn.Room', to: 'inn.Suite', move: true };
  const { findings } = await transformFiles({ ...ROOM, 'inn/User.groovy': user }, 'change-type', { options });
  expect(findings.map(({ message }) => message)).toEqual([
    'this string may name inn.Room by its simple name, and was left',
  ]);
});

test.each([
  ['a', 'a/b'],
  ['a/b', 'a'],
])('a run cannot create both %s and %s', async (...paths) => {
  const creating = { name: 'create', transformProject: (project) => paths.forEach((path) => project.create(path, '')) };
  await expect(transformFiles(ROOM, creating)).rejects.toThrow('is taken by another file');
});
