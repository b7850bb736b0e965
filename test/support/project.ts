import { execFileSync, spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(ROOT, 'bin/jvmshift.cjs');

/** The environment of a user with no git settings, whatever the machine or a surrounding hook has set. */
export const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(GIT_|FORCE_COLOR|NO_COLOR)/.test(name))),
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
};

type Files = Record<string, string | Uint8Array>;

/** A temporary folder with these files, removed when the test ends. A concurrent test passes its context. */
export function project(files: Files = {}, test = { onTestFinished }) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'jvmshift-')));
  test.onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  const path = (name: string) => join(dir, name);

  function write(more: Files) {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    }
  }

  function spawn(command: string, args: string[], options: SpawnSyncOptions = {}) {
    const cwd = path(String(options.cwd ?? '.'));
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      env: ENV,
      maxBuffer: Infinity,
      ...options,
      cwd,
    });
    if (status === null && error) throw error;
    return { status, stdout: String(stdout), stderr: String(stderr), bytes: stdout as Buffer };
  }

  write(files);
  return {
    dir,
    path,
    write,
    spawn,
    read: (name: string) => readFileSync(path(name), 'utf8'),
    bytes: (name: string) => readFileSync(path(name)),
    /** Runs the built command line. `options.cwd` is a folder of the project. */
    jvmshift: (args: string[], options?: SpawnSyncOptions) => spawn(process.execPath, [BIN, ...args], options),
    git: (...args: string[]) => execFileSync('git', args, { cwd: dir, env: ENV, encoding: 'utf8', stdio: 'pipe' }),
  };
}
