import { mkdirSync, readdirSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { run } from 'jvmshift';
import { expect, test } from 'vitest';
import { Entries } from '../../src/runner/cache/entries.js';
import { dependency, pom, stubEnv } from '../project/build-support.js';
import { classFile } from '../project/class-file.js';
import { project } from '../support/project.js';

const FILLER = Object.fromEntries(
  Array.from({ length: 200 }, (_, index) => [`src/filler/F${index}.java`, `package filler; class F${index} { }`]),
);
const lib = ({ isOld = true, body = '', type = 'java.util.List<String>' } = {}) =>
  `package lib; public class Lib { void run() {${body}} ${isOld ? '@Deprecated' : ''} public Lib() { } public ${type} items; }`;
const user = (name, code) => `package app; import lib.*; class ${name} { Object run(Lib lib) { ${code} } }`;
const rule = (method) => `method: ${method}\nmessage: called`;
const jar = (descriptor) => zipSync({ 'dep/Client.class': classFile('dep/Client', descriptor) });
const build = (release, artifacts) =>
  pom({
    properties: `<maven.compiler.release>${release}</maven.compiler.release>`,
    dependencies: artifacts.map((name) => dependency(`g:${name}:1`)).join(''),
  });
const JAR = 'm2/g/client/1/client-1.jar';
const OTHER_JARS = ['one', 'two'];

function repository() {
  const cached = (name) => ({
    [`m2/g/${name}/1/${name}-1.pom`]: pom({}, `g:${name}:1`),
    [`m2/g/${name}/1/${name}-1.jar`]: zipSync({ [`${name}/A.class`]: classFile(`${name}/A`, '()V') }),
  });
  const folder = project({
    ...FILLER,
    ...Object.assign({}, ...['client', ...OTHER_JARS].map(cached)),
    [JAR]: jar('()V'),
    '.gitignore': 'm2',
    'pom.xml': build(17, ['client', ...OTHER_JARS]),
    'rule.yaml': rule('java.util.List size()'),
    'src/lib/Lib.java': lib(),
    'src/app/Maker.java': user('Maker', 'return new Lib();'),
    'src/app/Counter.java': user('Counter', 'return lib.items.size();'),
    'src/app/Caller.java': user('Caller', 'return new dep.Client();'),
    'src/app/Boxer.java': user('Boxer', 'return new Integer(1);'),
    'src/app/Quiet.java': user('Quiet', 'return lib;'),
  });
  stubEnv('MAVEN_OPTS', `-Dmaven.repo.local="${folder.path('m2')}"`);
  folder.git('init', '-q');
  folder.git('add', '.');
  folder.git('commit', '-qm', 'first');

  /** The results, and how many files were processed for them. */
  async function check(settings = {}) {
    let processed;
    const transforms = ['deprecated-constructors', 'rule.yaml'];
    const onProgress = ({ total }) => (processed ??= total);
    const results = await run({ transforms, cwd: folder.dir, dry: true, cpus: 1, onProgress, ...settings });
    return { results, processed, reported: results.findings.map(({ path }) => /(\w+)\.java/.exec(path)![1]) };
  }
  return { ...folder, check };
}

const ALL = 206;

test('a repeated run takes only the files whose result an edit may have changed', async () => {
  const { check, write } = repository();
  const reported = ['Boxer', 'Caller', 'Counter', 'Maker'];
  expect(await check()).toMatchObject({ processed: ALL, reported });
  expect(await check()).toMatchObject({ processed: 0, reported });
  write({ 'src/filler/F1.java': 'package filler; class F1 { int more; }' });
  expect(await check()).toMatchObject({ processed: 1, reported });
  write({ 'src/lib/Lib.java': lib({ body: '\nint more;\n' }) });
  expect(await check()).toMatchObject({ processed: 1 + reported.length, reported });
  write({ 'src/lib/Lib.java': lib({ type: 'java.util.Set<String>' }) });
  expect(await check()).toMatchObject({ processed: ALL, reported: ['Boxer', 'Caller', 'Maker'] });
  expect(await check({ cache: false })).toMatchObject({ processed: ALL });
});

test('a rewrite is always made anew', async () => {
  const { check, write } = repository();
  write({ 'rule.yaml': 'pattern: return lib;\nreplacement: return null;' });
  const [first, second] = [await check(), await check()];
  expect(first.results.rewrites).toHaveLength(1);
  expect(second).toEqual({ ...first, processed: 1 });
});

test('a script is always run, as it may depend on anything', async () => {
  const { check, write } = repository();
  write({ 'own.cjs': 'module.exports = () => null;' });
  await check({ transforms: ['own.cjs'] });
  expect(await check({ transforms: ['own.cjs'] })).toMatchObject({ processed: ALL });
});

test('a file that git is told not to look at is read', async () => {
  const { check, write, git } = repository();
  git('update-index', '--assume-unchanged', 'src/app/Maker.java');
  await check();
  write({ 'src/app/Maker.java': user('Maker', 'return null;') });
  expect((await check()).reported).not.toContain('Maker');
});

test('what is found in a file that is saved during the run is not kept', async () => {
  const { check, write, read } = repository();
  const before = read('src/app/Maker.java');
  await check({ onProgress: () => write({ 'src/app/Maker.java': user('Maker', 'return null;') }) });
  write({ 'src/app/Maker.java': before });
  expect((await check()).reported).toContain('Maker');
});

test('a run on a few files takes the release and the jars from the cache, until they change', async () => {
  const { check, write, path } = repository();
  const few = { paths: ['src/app'] };
  const folder = path('.git/jvmshift/entries');
  const written = () => readdirSync(folder).map((name) => statSync(join(folder, name)).ino);
  expect((await check(few)).reported).toContain('Caller');
  const first = written();
  expect((await check(few)).reported).toContain('Caller');
  expect(written()).toEqual(first);
  write({ [JAR]: jar('(I)V'), 'pom.xml': build(8, ['client', ...OTHER_JARS]) });
  expect((await check(few)).reported).toEqual(['Counter', 'Maker']);
});

test('through any edits, moves and deletions of files and jars, the cache changes no result', async () => {
  const { check, write, path, git } = repository();
  const remove = (name) => rmSync(path(name), { force: true });
  const move = (from, to) => {
    mkdirSync(dirname(path(to)), { recursive: true });
    if (statSync(path(from), { throwIfNoEntry: false })) renameSync(path(from), path(to));
  };
  const events = [
    () => undefined,
    (flag) => write({ 'src/lib/Lib.java': lib({ isOld: flag }) }),
    (flag) => write({ 'src/lib/Lib.java': lib({ body: flag ? '\n\n' : 'class Local { }' }) }),
    (flag) => write({ 'src/lib/Lib.java': lib({ type: flag ? 'String' : 'java.util.ArrayList<?>' }) }),
    (flag) => (flag ? remove('src/lib/Lib.java') : move('src/lib/Lib.java', 'other/lib/Lib.java')),
    (flag) => write({ 'src/app/Quiet.java': user('Quiet', flag ? 'return new Lib();' : 'return null;') }),
    (flag) => write({ 'src/app/Quiet.java': user('Quiet', '') + (flag ? ' class Lib { } class Integer { }' : '') }),
    (flag) =>
      flag ? move('src/app/Maker.java', 'src/far/Maker.java') : move('src/far/Maker.java', 'src/app/Maker.java'),
    (flag) => write({ 'src/filler/F7.java': `package filler; class F7 { ${flag ? 'Object o = new Long(1);' : ''} }` }),
    (flag) => write({ [JAR]: jar(flag ? '()V' : '(I)V') }),
    (flag) => (flag ? remove(JAR) : write({ [JAR]: 'damaged' })),
    (flag) => write({ 'pom.xml': build(flag ? 8 : 17, ['client', ...OTHER_JARS]) }),
    (flag) => write({ 'pom.xml': build(17, flag ? OTHER_JARS : ['client', ...OTHER_JARS]) }),
    (flag) => (flag ? write({ 'src/app/.java-version': '8' }) : remove('src/app/.java-version')),
    (flag) => write({ 'rule.yaml': rule(flag ? 'java.util.List size()' : 'java.util.Set size()') }),
  ];
  const step = fc.record({ event: fc.nat(events.length - 1), flag: fc.boolean(), isStaged: fc.boolean() });
  // Each event happens at least once, after a run that has filled the cache.
  const steps = [
    ...events.map((_, event) => ({ event, flag: true, isStaged: false })),
    ...fc.sample(step, { seed: 19, numRuns: 25 }),
  ];
  const seen = { results: new Set(), savings: 0 };
  await check();
  for (const { event, flag, isStaged } of steps) {
    events[event](flag);
    if (isStaged) git('add', '.');
    const [cached, fresh] = [await check(), await check({ cache: false })];
    expect(cached.results).toEqual(fresh.results);
    seen.results.add(cached.reported.join());
    if (cached.processed < fresh.processed) seen.savings++;
  }
  expect(seen.results.size).toBeGreaterThan(5);
  expect(seen.savings).toBeGreaterThan(5);
});

test('once the cache is full, the entries that were written first go', () => {
  const { dir, path } = project({ 'entries/old': '', 'entries/recent': '' });
  writeFileSync(path('entries/old'), Buffer.alloc(64 * 1024 * 1024));
  utimesSync(path('entries/old'), 1e9, 1e9);
  const entries = new Entries(dir);
  entries.write('key', Buffer.from('value'));
  expect(readdirSync(path('entries'))).not.toContain('old');
  expect(readdirSync(path('entries'))).toContain('recent');
  expect([entries.read('key')?.toString(), entries.read('other')]).toEqual(['value', undefined]);
});
