import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { checkout } from '../support/checkout.js';
import { ENV, ROOT } from '../support/project.js';

const SLOW = 900_000;

/** Runs a command with nothing on the PATH but Node, git and a shell's basics: no compiler, no JVM. */
function bareRunner({ path, spawn }) {
  mkdirSync(path('bin'));
  for (const tool of ['node', 'npm', 'git', 'sh', 'sed', 'basename', 'uname']) {
    symlinkSync(spawn('sh', ['-c', `command -v ${tool}`]).stdout.trim(), path(`bin/${tool}`));
  }
  const inherited = Object.entries(ENV).filter(([name]) => !/^(npm_|JAVA_)/.test(name));
  const env = { ...Object.fromEntries(inherited), PATH: path('bin'), npm_config_prefer_offline: 'true' };
  return (cwd, command, ...args) => {
    const result = spawn(command, args, { cwd, env });
    expect(result.status, result.stdout + result.stderr).toBe(0);
    return result;
  };
}

function expectMainJobToRun(folder, run) {
  cpSync(join(ROOT, 'examples/shop'), folder.path('user/shop'), { recursive: true });
  const transforms = [
    '-t',
    'optional-unwrap',
    '-t',
    'deprecated-constructors',
    '-t',
    'renumber-getters',
    '--list',
    'COLUMNS',
  ];
  const { stdout, stderr } = run(
    'user',
    folder.path('user/node_modules/.bin/jvmshift'),
    ...transforms,
    '--dry',
    '--timeout',
    '300',
    'shop',
  );
  expect(stdout).toMatch(/\.java\n[^]*\+.*orElse\(null\)/);
  expect(stdout).toMatch(/\.groovy\n[^]*\+.*orElse\(null\)/);
  expect(stderr).toContain('[deprecated-constructors]');
}

test('the packed package runs the main job, and its exports are typed', { timeout: SLOW }, () => {
  const folder = checkout();
  const run = bareRunner(folder);
  symlinkSync(join(ROOT, 'node_modules'), folder.path('source/node_modules'));
  const tarball = run('source', 'npm', 'pack', '--silent').stdout.trim().split('\n').at(-1);
  run('user', 'npm', 'install', `../source/${tarball}`);
  expectMainJobToRun(folder, run);

  folder.write({
    'user/use.ts': `import { run, transformSource } from 'jvmshift';
      const { output } = await transformSource('class A { }', (file) => file.source.replace('A', 'B'));
      const changed: number = (await run({ transforms: ['optional-unwrap'], paths: ['shop'], dry: true })).summary.changed;
      // @ts-expect-error the transforms are missing
      const untyped = () => run({});
      console.log(output, changed > 0, typeof untyped);`,
  });
  const types = ['--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node'];
  run(
    'user',
    'node',
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    ...types,
    'use.ts',
  );
  expect(run('user', 'node', 'use.js').stdout).toBe('class B { } true function\n');
});

test('an install from a git URL runs the main job', { timeout: SLOW }, () => {
  const folder = checkout();
  const run = bareRunner(folder);
  run('user', 'npm', 'install', `git+${pathToFileURL(folder.path('source'))}`);
  expectMainJobToRun(folder, run);
});
