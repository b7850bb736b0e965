import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, ROOT } from './support/project.js';

test('the README shows what its first command prints', () => {
  const read = (name) => readFileSync(join(ROOT, name), 'utf8');
  const [, , ...args] = JSON.parse(read('package.json')).scripts.demo.split(' ');
  const [, diff, report] = /```diff\n([^]*?)```\n\n```\n([^]*?)```/.exec(read('README.md'));
  const { jvmshift, spawn } = project();
  spawn('cp', ['-R', join(ROOT, 'examples'), '.']);
  expect(jvmshift(args)).toMatchObject({ status: 0, stdout: expect.stringContaining(diff), stderr: report });
});
