import { chmodSync, existsSync, lstatSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { repository } from '../support/repository.js';
import { FRESH, RISKY } from '../support/samples.js';

const HOOK = '.git/hooks/pre-commit';

test('install is idempotent, and uninstall leaves no trace', () => {
  const { jvmshift, read, path, stage, commit } = repository();
  jvmshift(['hook', 'install']);
  const first = read(HOOK);
  jvmshift(['hook', 'install', '--fix']);
  jvmshift(['hook', 'install']);
  expect(read(HOOK)).toBe(first);
  stage({ 'A.java': RISKY });
  expect(commit().status).toBe(1);
  jvmshift(['hook', 'uninstall']);
  expect([existsSync(path(HOOK)), commit().status]).toEqual([false, 0]);
});

test.each([
  ['a shell script', '#!/bin/sh\nbasename "$0" > ran\nexit "$(cat code)"\n', false],
  [
    'a program',
    "#!/usr/bin/env node\nconst fs = require('fs');\nfs.writeFileSync('ran', '');\nprocess.exit(Number(fs.readFileSync('code')));\n",
    false,
  ],
  ['a link', '#!/bin/sh\ntouch ran\nexit "$(cat code)"\n', true],
])('a hook that is %s goes on running, and comes back as it was', (_, script, isLink) => {
  const { jvmshift, write, read, path, stage, commit } = repository();
  write({ [isLink ? 'theirs' : HOOK]: script, code: '1' });
  if (isLink) symlinkSync('../../theirs', path(HOOK));
  chmodSync(path(HOOK), 0o755);
  jvmshift(['hook', 'install']);
  stage({ 'A.java': FRESH });
  expect([commit().status, existsSync(path('ran'))]).toEqual([1, true]);
  write({ code: '0' });
  expect(commit().status).toBe(0);
  stage({ 'A.java': RISKY });
  expect(commit().status).toBe(1);
  jvmshift(['hook', 'uninstall']);
  expect([read(HOOK), lstatSync(path(HOOK)).isSymbolicLink()]).toEqual([script, isLink]);
});

test('core.hooksPath is honoured, and so is a config in a subfolder whose name a shell would misread', () => {
  const folder = "it's $(é) here";
  const { jvmshift, git, path, stage, commit } = repository();
  git('config', 'core.hooksPath', 'my hooks');
  stage({ [`${folder}/A.java`]: RISKY });
  renameSync(path('jvmshift.config.json'), path(`${folder}/jvmshift.config.json`));
  jvmshift(['hook', 'install'], { cwd: folder });
  expect(existsSync(path('my hooks/pre-commit'))).toBe(true);
  expect(commit()).toMatchObject({ status: 1, stderr: expect.stringContaining('A.java:3:9') });
});

test('on a branch without a config the hook says so and lets the commit through', () => {
  const { jvmshift, path, stage, commit } = repository();
  jvmshift(['hook', 'install']);
  rmSync(path('jvmshift.config.json'));
  stage({ 'A.java': RISKY });
  expect(commit()).toMatchObject({ status: 0, stderr: expect.stringContaining('no config') });
});

test('where core.hooksPath turns hooks off, install says how to turn them on', () => {
  const { jvmshift, git, path } = repository();
  git('config', 'core.hooksPath', '/dev/null');
  const advice = `git config core.hooksPath '${path('.git/hooks')}'`;
  expect(jvmshift(['hook', 'install'])).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
});

test('install warns where husky is not set up yet', () => {
  const { jvmshift, write, git } = repository();
  write({ '.husky/pre-commit': 'npm test\n' });
  expect(jvmshift(['hook', 'install']).stderr).toContain('husky will turn this hook off');
  git('config', 'core.hooksPath', '.husky/_');
  expect(jvmshift(['hook', 'install']).stderr).toContain('run `npx husky`');
});

test('the hook finds a repository that is named by relative paths, from the folder of the config', () => {
  const { jvmshift, path, stage, spawn } = repository();
  stage({ 'app/A.java': RISKY });
  renameSync(path('jvmshift.config.json'), path('app/jvmshift.config.json'));
  jvmshift(['hook', 'install'], { cwd: 'app' });
  renameSync(path('.git'), path('store'));
  const { stderr } = spawn('git', ['--git-dir=store', '--work-tree=.', 'commit', '-m', 'next']);
  expect(stderr).toContain('A.java:3:9');
});
