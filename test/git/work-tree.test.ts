import { existsSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { run } from 'jvmshift';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import modernize from '../support/modernize.mjs';
import { ENV, project } from '../support/project.js';
import { repository } from '../support/repository.js';
import { classWith, FRESH, OLD } from '../support/samples.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const listing = { transforms: [(file, api) => api.emit(1)] };
const found = async (cwd, options = {}) => (await run({ ...listing, cwd, ...options })).outputs.map(({ path }) => path);

const PORT = 'public class Port { @Deprecated public Port() { } public void open() { } }';
const USE = 'class Use { void use() { new Port().open(); } }';
const RENAME = { transforms: ['rename-method'], options: { method: 'Port open()', to: 'start' } };

function setEnv(variables) {
  for (const [name, value] of Object.entries<string>(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

describe('ignored files', () => {
  test('a tracked file is a source, and its untracked neighbours stay ignored', async () => {
    const { dir, write, git, path } = repository();
    write({ '.gitignore': 'build/\n*Gen.java\n', 'src/build/deep/.gitignore': '!*.java\n' });
    write(empty('src/build/A.java', 'src/build/deep/é.java', 'src/XGen.java'));
    git('add', '--force', 'src');
    write(empty('src/build/New.java', 'src/build/deep/New.java', 'src/YGen.java', 'build/B.java', 'src/C.java'));
    const byGit = git('ls-files', '-z', '--cached', '--others', '--exclude-standard', '*.java')
      .split('\0')
      .slice(0, -1);
    expect(await found(dir)).toEqual(byGit.sort());
    expect(await found(path('src'))).toEqual(['C.java', 'XGen.java', 'build/A.java', 'build/deep/é.java']);
  });

  test('a rename reaches a package named build', async () => {
    const { dir, write, read } = repository({ 'Port.java': PORT, 'build/Use.java': USE });
    write({ '.gitignore': 'build/\n' });
    await run({ ...RENAME, cwd: dir });
    expect(read('build/Use.java')).toContain('.start()');
  });

  test('without git, the rules alone decide, with a warning', async () => {
    const { dir, write } = repository(empty('A.java', 'build/B.java'));
    write({ '.gitignore': 'build/\n' });
    setEnv({ PATH: dir });
    expect(await run({ ...listing, cwd: dir })).toMatchObject({
      outputs: [{ path: 'A.java' }],
      warnings: ['all that git ignores is left out, tracked or not: git was not found on the PATH'],
    });
  });

  test("core.excludesFile replaces the user's default file, and every other rule overrules it", async () => {
    const { dir, write, git, path } = repository();
    write({ 'home/.config/git/ignore': 'A.java\n', 'home/mine': '[BCD].java\n', '.gitignore': '!C.java\n' });
    write({ '.git/info/exclude': '!D.java\n', ...empty('A.java', 'B.java', 'C.java', 'D.java') });
    setEnv({ HOME: path('home'), XDG_CONFIG_HOME: '', GIT_CONFIG_GLOBAL: ENV.GIT_CONFIG_GLOBAL });
    expect(await found(dir)).toEqual(['B.java', 'C.java', 'D.java']);
    git('config', 'core.excludesFile', '~/mine');
    expect(await found(dir)).toEqual(['A.java', 'C.java', 'D.java']);
  });

  test('the rules hold for a repository that is named through a link', async () => {
    const { dir, write } = repository();
    write({ '.git/info/exclude': '/src/gen\nlink\n', ...empty('src/A.java', 'src/gen/B.java') });
    const outside = project();
    symlinkSync(dir, outside.path('link'));
    expect(await found(outside.dir, { paths: ['link/src'] })).toEqual(['link/src/A.java']);
  });

  test('with core.ignoreCase, neither the rules nor the index mind the letter case', async () => {
    const { dir, write, git, path } = repository(empty('build/A.java'));
    renameSync(path('build'), path('Build'));
    write({ '.gitignore': 'build/\n', ...empty('Build/B.java') });
    git('config', 'core.ignoreCase', 'true');
    expect(await found(dir)).toEqual(['Build/A.java']);
  });
});

describe('nested repositories', () => {
  test('a worktree is neither edited nor read unless it is named, and shares info/exclude', async () => {
    const { dir, write, git, read, path } = repository({ 'Port.java': PORT, 'Use.java': USE });
    git('worktree', 'add', '-b', 'other', 'trees/other');
    symlinkSync('trees/other/Use.java', path('Link.java'));
    write({ '.git/info/exclude': 'Private.java\n', 'trees/other/Private.java': '' });
    await run({ ...RENAME, cwd: dir });
    expect([read('Use.java'), read('trees/other/Use.java')]).toEqual([USE.replace('open', 'start'), USE]);
    expect(await found(dir, { paths: ['trees/other'] })).toEqual(['trees/other/Port.java', 'trees/other/Use.java']);
    expect((await run({ ...listing, cwd: dir, paths: ['trees'] })).warnings).toEqual([
      'trees/other: skipped, as it is a repository of its own; name it to work on it',
    ]);
  });

  test('clones side by side are entered, unless they lie in a build', async () => {
    const { dir, write, git } = project(empty('a/A.java', 'B.java'));
    git('init', 'a');
    expect(await found(dir)).toEqual(['B.java', 'a/A.java']);
    write(empty('pom.xml'));
    expect(await found(dir)).toEqual(['B.java']);
  });

  function withSubmodule() {
    const library = repository({ 'Port.java': PORT, 'Inner.java': USE.replace('Use', 'Inner') });
    const repo = repository(empty('lib-a/A.java', 'lib.java', 'lib0/B.java'));
    repo.git('-c', 'protocol.file.allow=always', 'submodule', 'add', library.dir, 'lib');
    repo.stage({ 'Use.java': USE });
    const deprecations = async (options = {}) => {
      const { findings } = await run({ transforms: ['deprecated-constructors'], cwd: repo.dir, ...options });
      return findings.filter(({ certain }) => certain).map(({ path }) => path);
    };
    return { ...repo, deprecations };
  }

  test('a submodule gives its types, and is edited only if it is named', async () => {
    const { dir, read, deprecations } = withSubmodule();
    expect(await deprecations()).toEqual(['Use.java']);
    await expect(run({ ...RENAME, cwd: dir })).rejects.toThrow('lib/');
    expect([read('Use.java'), read('lib/Port.java')]).toEqual([USE, PORT]);
    await run({ ...RENAME, cwd: dir, paths: ['.', 'lib'] });
    expect(read('Use.java') + read('lib/Inner.java') + read('lib/Port.java')).not.toContain('open');
  });

  test('no file is created in a worktree that is not named', async () => {
    const { dir, git, path } = repository(empty('A.java'));
    git('worktree', 'add', 'other');
    const transformProject = ({ create }) => ['new.txt', 'other/new.txt'].forEach((name) => create(name, 'text'));
    await run({ transforms: [{ name: 'create', transformProject }], cwd: dir });
    expect([existsSync(path('new.txt')), existsSync(path('other/new.txt'))]).toEqual([true, false]);
  });

  test("with --staged, a submodule's types are those of the staged commit, and it need not be checked out", async () => {
    const { write, git, deprecations } = withSubmodule();
    write({ 'lib/Port.java': PORT.replace('@Deprecated', '') });
    git('-C', 'lib', 'commit', '-am', 'later');
    expect([await deprecations({ staged: true }), await deprecations()]).toEqual([['Use.java'], []]);
    git('submodule', 'deinit', '--force', 'lib');
    expect(await deprecations({ staged: true })).toEqual([]);
  });
});

test('a change across files refuses while a sparse checkout hides sources', async () => {
  const { dir, git, read, path } = repository({ 'a/Port.java': PORT, 'a/A.java': OLD, 'b/Use.java': USE });
  git('sparse-checkout', 'set', 'a');
  await expect(run({ ...RENAME, cwd: dir })).rejects.toThrow('a sparse checkout hides b/Use.java;');
  expect(read('a/Port.java')).toBe(PORT);
  const searching = { name: 'search', scan: () => undefined, transform: () => undefined };
  expect((await run({ transforms: [searching], cwd: dir })).warnings).toEqual([expect.stringContaining('b/Use.java')]);
  await run({ transforms: [modernize], cwd: dir });
  await run({ ...RENAME, cwd: dir, root: path('a') });
  expect([read('a/A.java'), read('a/Port.java')]).toEqual([FRESH, PORT.replace('open', 'start')]);
});

test('a box that a source hidden by a sparse checkout may compare is not fixed', async () => {
  const { dir, git, read } = repository({
    'a/Keys.java':
      'class Keys { static Object NONE = new Long(0); String one() { return new Integer(1).toString(); } }',
    'b/Use.java': 'class Use { boolean isNone(Object key) { return key == Keys.NONE; } }',
  });
  git('sparse-checkout', 'set', 'a');
  const { findings } = await run({ transforms: ['deprecated-constructors'], options: { fix: true }, cwd: dir });
  expect(read('a/Keys.java')).toMatch(/new Long.*Integer\.valueOf/);
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining('a sparse checkout hides')]);
});

test('during a merge, --staged takes only the files that differ from both parents', async () => {
  const { dir, git, stage, read } = repository({ 'Both.java': FRESH });
  git('switch', '-c', 'other');
  stage({ 'Theirs.java': OLD });
  git('commit', '-m', 'theirs');
  git('switch', 'main');
  git('merge', '--no-ff', '--no-commit', 'other');
  stage({ 'Both.java': classWith('old();', 'more();') });
  await run({ transforms: [modernize], cwd: dir, staged: true });
  expect([read('Theirs.java'), git('show', ':Both.java')]).toEqual([OLD, classWith('fresh();', 'more();')]);
});

test.each([
  ['GIT_WORK_TREE', { GIT_DIR: '../../store', GIT_WORK_TREE: '..' }],
  ['core.worktree', { GIT_DIR: '../../store' }],
])('GIT_DIR and %s name the repository', (_, variables) => {
  const { git, write, path, jvmshift } = project({ 'tree/.gitignore': 'build/\n', 'tree/src/build/A.java': OLD });
  git('init', '--separate-git-dir=store', 'tree');
  git('-C', 'tree', 'add', '--force', '.');
  if (!('GIT_WORK_TREE' in variables)) git('-C', 'tree', 'config', 'core.worktree', path('tree'));
  rmSync(path('tree/.git'));
  write({ 'tree/src/build/B.java': OLD });
  const options = { cwd: 'tree/src', env: { ...ENV, ...variables } };
  for (const flags of [[], ['--staged']]) {
    const { findings } = JSON.parse(jvmshift(['find', 'old()', '--format', 'json', ...flags], options).stdout);
    expect(findings).toMatchObject([{ path: 'build/A.java' }]);
  }
});
