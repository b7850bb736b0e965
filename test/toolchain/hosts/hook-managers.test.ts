import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkout } from '../../support/checkout.js';
import { ENV, ROOT } from '../../support/project.js';
import { repository } from '../../support/repository.js';
import { FRESH, OLD, RISKY } from '../../support/samples.js';
import { tool } from './tools.js';

const SCRIPT = '.husky/pre-commit';

describe.each([
  [9, ['bin.js'], 'echo >> ran\n'],
  [8, ['lib/bin.js', 'install'], '#!/usr/bin/env sh\n. "$(dirname -- "$0")/_/husky.sh"\n\necho >> ran\n'],
])('under husky %i', (version, [bin, ...args], script) => {
  function withHusky() {
    const repo = repository();
    const husky = () => repo.spawn(process.execPath, [tool(`node_modules/husky-${version}/${bin}`), ...args]);
    husky();
    return { ...repo, husky };
  }

  test("the hook outlasts husky's next install, runs before the project's script and names no path", () => {
    const { jvmshift, husky, write, read, stage, commit, spawn } = withHusky();
    write({ [SCRIPT]: script });
    if (version === 8) spawn('chmod', ['+x', SCRIPT]);
    expect(jvmshift(['hook', 'install'])).toMatchObject({ stdout: expect.stringContaining(SCRIPT), stderr: '' });
    husky();
    expect(read(SCRIPT)).not.toContain(ROOT);
    stage({ 'A.java': RISKY });
    expect(commit()).toMatchObject({ status: 1, stderr: expect.stringContaining('A.java:3:9') });
    expect(spawn('git', ['commit', '-m', 'unchecked'], { env: { ...ENV, HUSKY: '0' } }).status).toBe(0);
    stage({ 'A.java': FRESH });
    expect([commit().status, read('ran')]).toEqual([0, '\n']);
    jvmshift(['hook', 'uninstall']);
    expect([read(SCRIPT), read('.git/config')]).toEqual([script, expect.not.stringContaining('[jvmshift]')]);
  });

  test('a script is made where there is none, and removed again', () => {
    const { jvmshift, stage, commit, git, path } = withHusky();
    jvmshift(['hook', 'install', '--fix']);
    stage({ 'A.java': OLD });
    expect([commit().status, git('show', 'HEAD:A.java')]).toEqual([0, FRESH]);
    jvmshift(['hook', 'uninstall']);
    expect(existsSync(path(SCRIPT))).toBe(false);
  });
});

test('the pre-commit framework installs the hook from a checkout, and runs it', () => {
  const source = checkout();
  const rev = source.git('-C', 'source', 'rev-parse', 'HEAD').trim();
  const hooks = [{ id: 'jvmshift-fix', language_version: 'system' }];
  const { stage, spawn, read } = repository();
  stage({ '.pre-commit-config.yaml': JSON.stringify({ repos: [{ repo: source.path('source'), rev, hooks }] }) });
  stage({ 'A.java': OLD });
  // npm hands its settings on to the scripts that it runs, those of our .npmrc included.
  const inherited = Object.entries(ENV).filter(([name]) => !name.startsWith('npm_'));
  const env = {
    ...Object.fromEntries(inherited),
    PRE_COMMIT_HOME: source.path('cache'),
    npm_config_prefer_offline: 'true',
  };
  const { stdout } = spawn(tool('python/bin/pre-commit'), ['run'], { env });
  expect(stdout).toContain('files were modified by this hook');
  expect(read('A.java')).toBe(FRESH);
});
