import { chmodSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { repository } from '../support/repository.js';
import { classWith, FRESH, OLD, RISKY } from '../support/samples.js';

const BASE = { 'A.java': classWith('start();') };

function withHook(flags, committed?) {
  const repo = repository(committed);
  expect(repo.jvmshift(['hook', 'install', ...flags]).status).toBe(0);
  return repo;
}
const checking = (committed?) => withHook([], committed);
const fixing = (committed?) => withHook(['--fix'], committed);

test('the check judges what is staged, not the working copy', () => {
  const { stage, write, commit } = checking(BASE);
  stage({ 'A.java': RISKY });
  write({ 'A.java': FRESH });
  expect(commit()).toMatchObject({ status: 1, stderr: expect.stringContaining('A.java:3:9: risky()') });
  stage({ 'A.java': FRESH });
  write({ 'A.java': RISKY, 'Untracked.java': RISKY });
  expect(commit().status).toBe(0);
});

test('types too are those of the index', () => {
  const port = (annotation) => `class Port { ${annotation} Port() { } }`;
  const { stage, write, jvmshift } = repository({ 'Port.java': port('@Deprecated') });
  stage({ 'Use.java': 'class Use { Object port = new Port(); }' });
  write({ 'Port.java': port('') });
  const status = (...flags) => jvmshift(['-t', 'deprecated-constructors', '--check', ...flags]).status;
  expect([status('--staged'), status()]).toEqual([1, 0]);
});

test('a first commit is fixed, with spaces and accents in names and the mode kept', () => {
  const name = 'my dir/café ☕.java';
  const { write, commit, git, read, path } = fixing();
  write({ [name]: OLD });
  chmodSync(path(name), 0o755);
  git('add', '.');
  expect(commit().status).toBe(0);
  expect([git('show', `HEAD:${name}`), read(name), git('status', '--porcelain')]).toEqual([FRESH, FRESH, '']);
  expect(git('ls-tree', 'HEAD', name)).toMatch(/^100755/);
});

test('unstaged edits are neither committed nor lost, even on the line beside the fix', () => {
  const { stage, write, commit, git, read } = fixing(BASE);
  stage({ 'A.java': classWith('a();', 'old();', 'b();') });
  write({ 'A.java': classWith('a();', 'draft();', 'old();', 'old(2);') });
  expect(commit().status).toBe(0);
  expect(git('show', 'HEAD:A.java')).toBe(classWith('a();', 'fresh();', 'b();'));
  expect([read('A.java'), git('stash', 'list')]).toEqual([classWith('a();', 'draft();', 'fresh();', 'old(2);'), '']);
});

test('unstaged edits that collide with the fix stop the commit, and nothing changes', () => {
  const { stage, write, commit, git, read } = fixing(BASE);
  stage({ 'A.java': OLD, 'B.java': OLD });
  write({ 'A.java': classWith('old(1);') });
  expect(commit()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('A.java:3: unstaged edits collide with the fix'),
  });
  expect([git('show', ':A.java'), git('show', ':B.java'), read('A.java'), read('B.java')]).toEqual([
    OLD,
    OLD,
    classWith('old(1);'),
    OLD,
  ]);
});

test('a run that is killed between the working copy and the index loses nothing, and the next one finishes', () => {
  const { stage, write, jvmshift, git, read, path, spawn } = repository(BASE);
  stage({ 'A.java': OLD });
  write({ 'A.java': `// draft\n${OLD}` });
  const realGit = spawn('sh', ['-c', 'command -v git']).stdout.trim();
  write({
    'shim/git': `#!/bin/sh\nif [ "$1" = update-index ]; then kill -9 $PPID; exit 1; fi\nexec '${realGit}' "$@"\n`,
  });
  chmodSync(path('shim/git'), 0o755);
  expect(jvmshift(['--staged'], { env: { PATH: `${path('shim')}:${process.env.PATH}` } }).status).toBeNull();
  expect([git('show', ':A.java'), read('A.java')]).toEqual([OLD, `// draft\n${FRESH}`]);
  expect(jvmshift(['--staged']).status).toBe(0);
  expect([git('show', ':A.java'), read('A.java')]).toEqual([FRESH, `// draft\n${FRESH}`]);
});

test('a locked index leaves the working copy as it was', () => {
  const { stage, write, jvmshift, read } = repository(BASE);
  stage({ 'A.java': OLD });
  write({ '.git/index.lock': '' });
  expect(jvmshift(['--staged'])).toMatchObject({ status: 2, stderr: expect.stringContaining('no file was changed') });
  expect(read('A.java')).toBe(OLD);
});

test('git commit -a', () => {
  const { write, commit, git } = fixing(BASE);
  write({ 'A.java': OLD });
  expect(commit(['-a']).status).toBe(0);
  expect([git('show', 'HEAD:A.java'), git('status', '--porcelain')]).toEqual([FRESH, '']);
});

test('git commit PATH, from a subfolder, leaves what else is staged alone', () => {
  const { stage, write, commit, git } = fixing({ ...BASE, 'sub/B.java': '' });
  stage({ 'A.java': OLD });
  write({ 'sub/B.java': OLD });
  expect(commit(['B.java'], 'sub').status).toBe(0);
  expect([git('show', 'HEAD:sub/B.java'), git('show', ':A.java'), git('status', '--porcelain')]).toEqual([
    FRESH,
    OLD,
    'M  A.java\n',
  ]);
});

test('renames and deletions, and a staged file that is gone from the working copy', () => {
  const { stage, commit, git, path } = fixing({ 'A.java': OLD, 'B.java': RISKY });
  git('mv', 'A.java', 'Moved.java');
  git('rm', 'B.java');
  stage({ 'Gone.java': OLD });
  rmSync(path('Gone.java'));
  expect(commit().status).toBe(0);
  expect([git('show', 'HEAD:Moved.java'), git('show', 'HEAD:Gone.java'), git('status', '--porcelain')]).toEqual([
    FRESH,
    FRESH,
    ' D Gone.java\n',
  ]);
});

test('a worktree', () => {
  const { write, commit, git, read } = fixing(BASE);
  git('worktree', 'add', 'tree', '-b', 'side');
  write({ 'tree/A.java': OLD });
  expect(commit(['-a'], 'tree').status).toBe(0);
  expect([git('show', 'side:A.java'), read('tree/A.java'), read('A.java')]).toEqual([FRESH, FRESH, BASE['A.java']]);
});

test.each(['true', 'input'])('with autocrlf=%s the index keeps LF and the working copy CRLF', (setting) => {
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  const { stage, write, commit, git, read } = fixing(BASE);
  git('config', 'core.autocrlf', setting);
  stage({ 'A.java': crlf(OLD), 'B.java': crlf(OLD) });
  write({ 'B.java': crlf(`// draft\n${OLD}`) });
  expect(commit().status).toBe(0);
  expect([git('show', 'HEAD:A.java'), git('show', 'HEAD:B.java')]).toEqual([FRESH, FRESH]);
  expect([read('A.java'), read('B.java'), git('status', '--porcelain')]).toEqual([
    crlf(FRESH),
    crlf(`// draft\n${FRESH}`),
    ' M B.java\n',
  ]);
});

test('in a subfolder, --staged takes the files under it', () => {
  const { stage, jvmshift, git } = repository(BASE);
  stage({ 'A.java': OLD, 'sub/B.java': OLD });
  jvmshift(['--staged'], { cwd: 'sub' });
  expect([git('show', ':A.java'), git('show', ':sub/B.java')]).toEqual([OLD, FRESH]);
});

test('--since takes what changed since the merge base, committed or not', () => {
  const { stage, write, commit, git, jvmshift } = repository({
    'Same.java': OLD,
    'OnMain.java': OLD,
    'Dirty.java': '',
    'Gone.java': OLD,
  });
  git('branch', 'side');
  stage({ 'OnMain.java': `${OLD}\n` });
  commit();
  git('checkout', 'side');
  git('rm', 'Gone.java');
  stage({ 'Committed.java': OLD });
  commit();
  write({ 'Dirty.java': OLD, 'Untracked.java': OLD });
  const { files } = JSON.parse(jvmshift(['--since', 'main', '--dry', '--format', 'json']).stdout);
  expect(files.map(({ path }) => path)).toEqual(['Committed.java', 'Dirty.java', 'Untracked.java']);
  expect(jvmshift(['--since', 'mian'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('did you mean "main"?'),
  });
});
