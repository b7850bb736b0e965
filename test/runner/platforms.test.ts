// What differs on Windows and macOS, as far as it can be shown on any system.
import { readdirSync, renameSync } from 'node:fs';
import { run } from 'jvmshift';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { loadConfig } from '../../src/config/config.js';
import { writeTogether } from '../../src/runner/files/write.js';
import { project } from '../support/project.js';
import { FRESH, OLD } from '../support/samples.js';

// The test files of a worker share their modules, and only this one may see the mock.
vi.hoisted(() => vi.resetModules());
afterAll(() => void vi.resetModules());
vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

function pretendWindows() {
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  onTestFinished(() => platform.mockRestore());
}

function replaceAfterRefusals(codes) {
  const { dir, path, read } = project({ 'A.java': OLD });
  for (const code of codes) {
    vi.mocked(renameSync).mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code });
    });
  }
  const failure = writeTogether([
    { absolutePath: path('A.java'), before: Buffer.from(OLD), after: Buffer.from(FRESH) },
  ]);
  return [failure?.reason, read('A.java'), readdirSync(dir)];
}

test('on Windows, a write waits for a program that has the file open', () => {
  pretendWindows();
  expect(replaceAfterRefusals(['EPERM', 'EBUSY'])).toEqual([undefined, FRESH, ['A.java']]);
});

test('a file that stays in use is left as it was', () => {
  pretendWindows();
  const wait = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  onTestFinished(() => wait.mockRestore());
  const reason = 'not written: another program has it open';
  expect(replaceAfterRefusals(Array(9).fill('EBUSY'))).toEqual([reason, OLD, ['A.java']]);
});

test('a rule may be in UTF-16, as PowerShell writes it, and end in .YAML', async () => {
  const rule = Buffer.from('\uFEFFpattern: old()\r\nmessage: größe\r\n', 'utf16le');
  const { dir } = project({ 'no-old.YAML': rule, 'A.java': OLD });
  const { findings } = await run({ transforms: ['no-old.YAML'], cwd: dir });
  expect(findings).toMatchObject([{ transform: 'no-old', message: 'größe' }]);
});

test.each([
  ['src\\gen\\**', ['src/[x]/B.java']],
  ['src\\gen\\', ['src/[x]/B.java']],
  ['**\\A.java', ['src/[x]/B.java']],
  ['src/\\[x\\]', ['src/gen/A.java']],
])('a backslash in the glob %s separates, unless it escapes', async (glob, left) => {
  const { dir } = project({ 'src/gen/A.java': '', 'src/[x]/B.java': '' });
  const use = (file, api) => api.emit(1);
  for (const options of [{ transforms: [{ use, exclude: [glob] }] }, { transforms: [use], ignorePatterns: [glob] }]) {
    expect((await run({ ...options, cwd: dir })).outputs.map(({ path }) => path)).toEqual(left);
  }
});

test("a config's classpath is read alike on every system", () => {
  const { dir, write } = project({ 'odd;name.jar': '' });
  const entriesOf = (...classpath) => {
    write({ 'shared.JSON': JSON.stringify({ classpath }) });
    return loadConfig({ config: 'shared.JSON' }, dir).classpath;
  };
  expect(entriesOf('a.jar:b.jar;lib\\*', 'odd;name.jar')).toEqual(['a.jar', 'b.jar', 'lib/*', 'odd;name.jar']);
  pretendWindows();
  expect(entriesOf('a.jar:C:\\b.jar;d:/c.jar')).toEqual(['a.jar', 'C:/b.jar', 'd:/c.jar']);
});
