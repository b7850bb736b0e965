import { execFile } from 'node:child_process';
import { existsSync, readdirSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { run } from 'jvmshift';
import { expect, test } from 'vitest';
import { BIN, ENV, project } from '../support/project.js';

const CACHE = '.git/jvmshift/summaries.classes';
const CHECK = ['-t', 'deprecated-constructors', '--staged', '--check'];
const constructorOf = (name, isOld) => `${isOld ? '@Deprecated ' : ''}public ${name}() { }`;
const lib = (isOld) => ({ 'lib/Lib.java': `package lib; public class Lib { ${constructorOf('Lib', isOld)} }` });
const USER = { 'app/User.java': 'package app; import lib.Lib; class User { Object made = new Lib(); }' };

function filler(count, remark = '') {
  const file = (_, index) => [`filler/F${index}.java`, `package filler; class F${index} { } // ${remark}`];
  return Object.fromEntries(Array.from({ length: count }, file));
}

/** Large enough for a cache, with `committed` in its first commit and a user of Lib staged. */
function largeRepository(committed, init = []) {
  const folder = project({ ...filler(300), ...committed });
  const { git, write, jvmshift } = folder;
  git('init', '--initial-branch=main', ...init);
  const stage = (files) => {
    write(files);
    git('add', '.');
  };
  stage({});
  git('commit', '-m', 'first');
  stage(USER);
  return { ...folder, stage, check: (...more) => jvmshift([...CHECK, ...more]) };
}

const FOUND = { status: 1, stderr: expect.stringContaining('app/User.java:1:') };
const CLEAN = { status: 0, stderr: expect.stringMatching(/^\d+ files?: .* 0 findings\n$/) };

test('the cache is written once, and again only after many changes', () => {
  const { check, stage, path } = largeRepository(lib(false));
  const inodeAfterRun = () => {
    expect(check()).toMatchObject(CLEAN);
    return statSync(path(CACHE)).ino;
  };
  const first = inodeAfterRun();
  stage(filler(5, 'edited'));
  expect(inodeAfterRun()).toBe(first);
  stage(filler(60, 'edited'));
  expect(inodeAfterRun()).not.toBe(first);
});

test('with the cache, a harmless name is cleared at once', async () => {
  const { dir } = largeRepository(lib(false));
  const seen = [];
  function mayApply({ source, absolutePath }, { project }) {
    for (const { mayBeDeprecated } of project.constructionsIn(source, absolutePath)) seen.push(mayBeDeprecated);
    return false;
  }
  await run({ transforms: [{ name: 'probe', mayApply, transform: () => null }], cwd: dir, staged: true, dry: true });
  expect(seen).toEqual([false]);
});

test('none is kept for a small repository, or with --no-cache, --no-prefilter or --timeout', () => {
  const { check, jvmshift, git, path } = largeRepository(lib(true));
  expect(check('--no-prefilter')).toMatchObject(FOUND);
  expect(check('--timeout', '60')).toMatchObject(FOUND);
  expect(check('--no-cache')).toMatchObject(FOUND);
  expect(jvmshift(['-t', 'deprecated-constructors', '--check', '--no-cache'])).toMatchObject(FOUND);
  git('rm', '-r', 'filler');
  expect(check()).toMatchObject(FOUND);
  expect(existsSync(path('.git/jvmshift'))).toBe(false);
});

test.each(['sha1', 'sha256'])('it holds what is staged and not the working copy, in a %s repository', (format) => {
  const { check, write, git } = largeRepository(lib(true), [`--object-format=${format}`]);
  write(lib(false));
  expect(check()).toMatchObject(FOUND);
  git('add', '.');
  expect(check()).toMatchObject(CLEAN);
  git('reset', 'lib');
  git('update-index', '--assume-unchanged', 'lib/Lib.java');
  expect(check()).toMatchObject(FOUND);
});

test.each([
  ['empty', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, -20)],
  ['altered', (bytes) => Buffer.from(bytes.toString('latin1').replace('!Lib', '!Lob'), 'latin1')],
])('a cache that is %s is rebuilt without a word', (_, damage) => {
  const { check, bytes, write } = largeRepository(lib(true));
  const [expected, whole] = [check(), bytes(CACHE)];
  write({ [CACHE]: damage(whole) });
  expect(bytes(CACHE).equals(whole)).toBe(false);
  expect(check()).toEqual({ ...expected, status: 1 });
  expect(bytes(CACHE).equals(whole)).toBe(true);
});

test.each(['.git/jvmshift', `${CACHE}/in-the-way`])('a run goes on where %s keeps it from being written', (name) => {
  const { check, write } = largeRepository(lib(true));
  write({ [name]: '' });
  expect(check()).toMatchObject(FOUND);
});

test('runs at the same time agree, and leave one file', async () => {
  const { dir, path, check } = largeRepository(lib(true));
  const start = () => promisify(execFile)(process.execPath, [BIN, ...CHECK], { cwd: dir, env: ENV }).catch((e) => e);
  for (const result of await Promise.all([start(), start(), start(), start()]))
    expect(result).toMatchObject({ code: 1, stderr: FOUND.stderr });
  expect(readdirSync(path('.git/jvmshift'))).toEqual(['summaries.classes']);
  expect(check()).toMatchObject(FOUND);
});

test('a file that a sparse checkout leaves out is missing, and counts again once it is back', () => {
  const { check, git } = largeRepository(lib(true));
  git('sparse-checkout', 'set', 'app', 'filler');
  expect(check()).toEqual({ ...check('--no-prefilter'), status: 0 });
  git('sparse-checkout', 'disable');
  expect(check()).toMatchObject(FOUND);
});

test('a file that git is told to skip counts whenever it is there', () => {
  const { check, git, path } = largeRepository(lib(true));
  git('update-index', '--skip-worktree', 'lib/Lib.java');
  renameSync(path('lib/Lib.java'), path('away'));
  expect(check().status).toBe(0);
  renameSync(path('away'), path('lib/Lib.java'));
  expect(check()).toMatchObject(FOUND);
});

test('a linked source is what the link leads to now', () => {
  const { check, write, stage, git, path } = largeRepository({ '.gitignore': 'outside', 'lib/notes.txt': '' });
  const share = (isOld) => write({ 'outside/Lib.java': lib(isOld)['lib/Lib.java'] });
  share(false);
  symlinkSync('../outside/Lib.java', path('lib/Lib.java'));
  git('add', 'lib');
  git('commit', '-m', 'link', 'lib');
  stage(USER);
  expect(check()).toMatchObject(CLEAN);
  share(true);
  expect([check(), check('--no-prefilter')]).toMatchObject([FOUND, FOUND]);
});

test('an inner class of a missing class counts as unresolved, although one of its name is at hand', () => {
  const { check, stage } = largeRepository(lib(false));
  stage({
    'app/Own.java':
      'package app; class Own { class Inner { } Object of(org.absent.Outer x) { return x.new Inner(); } }',
  });
  expect(check().stderr).toContain('1 expression unresolved');
  expect(check()).toEqual(check('--no-prefilter'));
});

test('the cache of version 0.1 is ignored and removed', () => {
  const { check, write, path } = largeRepository(lib(true));
  write({ '.git/jvmshift/census': 'from an earlier version' });
  expect(check()).toMatchObject(FOUND);
  expect(readdirSync(path('.git/jvmshift'))).toEqual(['summaries.classes']);
});

test('questions about names are answered for what is staged, each part from a cache file of its own', async () => {
  const { dir, path, stage, write } = largeRepository({
    ...lib(false),
    'Wide.java': Buffer.from('\uFEFFclass Größe extends Lib { }', 'utf16le'),
  });
  async function answerTo(question) {
    let paths;
    const mayApply = (_, { project }) => !(paths ??= question(project));
    await run({ transforms: [{ name: 'probe', mayApply, transform: () => null }], cwd: dir, staged: true, dry: true });
    return paths.map((found) => basename(found, '.java'));
  }
  expect(await answerTo((project) => project.filesUsing(['Lib']))).toEqual(['Wide', 'User', 'Lib']);
  expect(readdirSync(path('.git/jvmshift'))).toEqual(['summaries.words']);
  expect(await answerTo((project) => project.filesDeclaring('Größe'))).toEqual(['Wide']);
  expect(readdirSync(path('.git/jvmshift'))).toEqual(['summaries.declarations', 'summaries.words']);

  for (const others of [0, 60]) {
    stage({ ...filler(others, 'edited'), 'filler/F99.java': 'class F99 extends Lib { }', 'Wide.java': '' });
    write({ 'filler/F98.java': 'class F98 extends Lib { }' });
    expect(await answerTo((project) => project.filesExtending(['Lib']))).toEqual(['F99']);
    rmSync(path('filler/F98.java'));
  }
});

test('a worktree has a cache of its own', () => {
  const { git, write, jvmshift, path } = largeRepository(lib(true));
  git('worktree', 'add', 'tree', '-b', 'side');
  write({ 'tree/app/User.java': USER['app/User.java'] });
  git('-C', 'tree', 'add', '.');
  expect(jvmshift(CHECK, { cwd: 'tree' })).toMatchObject(FOUND);
  expect(existsSync(path('.git/worktrees/tree/jvmshift/summaries.classes'))).toBe(true);
});

/** Each file declares a class that the user constructs, in another way in which a class can be hard to find. */
const DECLARERS = {
  'lib/Lib.java': (isOld) => lib(isOld)['lib/Lib.java'],
  'app/Others.java': (isOld) => `package app; class Hidden { ${constructorOf('Hidden', isOld)} }`,
  'app/Base.java': (isOld) => `package app; class Base { static class Inner { ${constructorOf('Inner', isOld)} } }`,
  'größe/Stray.java': (isOld) => `\uFEFFpackage far; public class Stray { ${constructorOf('Stray', isOld)} }`,
  'tools/all.groovy': (isOld) => `package tools\nclass Tool { ${constructorOf('Tool', isOld)} }`,
  'app/Wide.java': (isOld) =>
    Buffer.from(`\uFEFFpackage app; class Wide { ${constructorOf('Wide', isOld)} }`, 'utf16le'),
};
const USERS = {
  Lib: 'import lib.Lib; class User',
  Hidden: 'class User',
  Inner: 'class User extends Base',
  Stray: 'import far.Stray; class User',
  Tool: 'import tools.*; class User',
  Wide: 'class User',
};

test('through any history, the cache changes no result', async () => {
  const { dir, path, git, write, stage } = largeRepository({});
  const step = fc.record({
    edits: fc.array(fc.tuple(fc.constantFrom(...Object.keys(DECLARERS)), fc.constantFrom('old', 'new', 'gone')), {
      minLength: 2,
    }),
    others: fc.constantFrom(0, 0, 3, 50),
    isCommitted: fc.boolean(),
  });
  const reported = new Set();
  for (const [round, { edits, others, isCommitted }] of fc.sample(step, { seed: 3, numRuns: 24 }).entries()) {
    for (const [name, fate] of edits) {
      if (fate === 'gone') rmSync(path(name), { force: true });
      else write({ [name]: DECLARERS[name](fate === 'old') });
    }
    stage(filler(others, round));
    if (isCommitted) git('commit', '--allow-empty', '-m', 'next');
    const users = Object.entries(USERS).map(([made, head]) => [
      `app/User${made}.java`,
      `package app; ${head.replace('User', `User${made}`)} { Object made = new ${made}(); } // ${round}`,
    ]);
    stage(Object.fromEntries(users));
    const results = (prefilter) =>
      run({ transforms: ['deprecated-constructors'], cwd: dir, staged: true, dry: true, cpus: 1, prefilter });
    const cached = await results(true);
    expect(cached).toEqual(await results(false));
    for (const finding of cached.findings) reported.add(finding.path);
  }
  for (const made of Object.keys(USERS)) expect(reported).toContain(`app/User${made}.java`);
});
