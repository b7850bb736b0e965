import { spawn } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync, watch } from 'node:fs';
import { run } from 'jvmshift';
import { expect, test } from 'vitest';
import modernize from '../support/modernize.mjs';
import { BIN, project } from '../support/project.js';
import { classWith, FRESH, MODERNIZE, OLD } from '../support/samples.js';

test('a write keeps the mode, goes through a link and touches no other file', async () => {
  const { dir, path, read } = project({ 'real/A.java': OLD, 'src/Same.java': FRESH });
  symlinkSync('../real/A.java', path('src/A.java'));
  chmodSync(path('real/A.java'), 0o751);
  const untouched = statSync(path('src/Same.java'));
  await run({ transforms: [modernize], cwd: path('src') });
  expect(read('real/A.java')).toBe(FRESH);
  expect(lstatSync(path('src/A.java')).isSymbolicLink()).toBe(true);
  expect(statSync(path('real/A.java')).mode & 0o777).toBe(0o751);
  expect(statSync(path('src/Same.java'))).toMatchObject({ ino: untouched.ino, mtimeMs: untouched.mtimeMs });
  expect(readdirSync(`${dir}/real`)).toEqual(['A.java']);
});

test.each([
  ['is refused, and the others are written', {}, FRESH],
  ['stops every write of a transform that scans', { scan: () => undefined }, OLD],
])('a file that changed since it was read %s', async (_, extra, other) => {
  const { dir, write, read } = project({ 'A.java': OLD, 'B.java': OLD });
  const meddle = (file) => {
    if (file.path === 'B.java') write({ 'B.java': '// saved meanwhile' });
    return FRESH;
  };
  const { files } = await run({ transforms: [{ name: 'meddle', transform: meddle, ...extra }], cwd: dir });
  expect(files.at(-1)).toEqual({
    path: 'B.java',
    status: 'error',
    error: expect.stringContaining('changed since it was read'),
  });
  expect([read('A.java'), read('B.java'), readdirSync(dir).length]).toEqual([other, '// saved meanwhile', 2]);
});

test('when there is no room for a file, it stays whole', () => {
  const large = classWith('old();', `// ${'x'.repeat(400_000)}`);
  const { dir, read, spawn } = project({ 'Large.java': large, 'Small.java': OLD });
  const { status, stderr } = spawn('sh', ['-c', 'ulimit -f 200; exec "$@"', 'sh', process.execPath, BIN, ...MODERNIZE]);
  expect(stderr).toContain('Large.java: not written');
  expect([status, read('Large.java'), read('Small.java'), readdirSync(dir).length]).toEqual([2, large, FRESH, 2]);
});

test.each(['SIGKILL', 'SIGINT'])(
  '%s in the middle of writing leaves each file wholly old or wholly new',
  async (signal) => {
    const names = Array.from({ length: 300 }, (_, index) => `F${index}.java`);
    const { dir, read } = project(Object.fromEntries(names.map((name) => [name, OLD])));
    const child = spawn(process.execPath, [BIN, ...MODERNIZE], { cwd: dir, stdio: 'ignore' });
    const watcher = watch(dir, (_, name) => name?.endsWith('.java') && child.kill(signal));
    await new Promise((resolve) => child.on('exit', resolve));
    watcher.close();
    const contents = new Set(names.map(read));
    contents.delete(OLD);
    expect([...contents]).toEqual([FRESH]);
  },
);

test('a file over the size limit is refused by name', async () => {
  const { dir } = project({ 'Huge.java': Buffer.alloc(11 * 1024 * 1024, 'old ') });
  const { files } = await run({ transforms: [modernize], cwd: dir });
  expect(files[0].error).toMatch(/^Huge.java: is too large: 11 MB, and the size limit is 10 MB/);
});
