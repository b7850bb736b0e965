import { applyPatch } from 'diff';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { textDiff } from '../../src/report/diff.js';
import { project } from '../support/project.js';
import { AWKWARD_FILES as FILES, classWith, MODERNIZE, OLD } from '../support/samples.js';

const contents = ({ bytes }) => Object.keys(FILES).map((name) => bytes(`sub/${name}`).toString('hex'));
const laidOut = () =>
  project(Object.fromEntries(Object.entries(FILES).map(([name, content]) => [`sub/${name}`, content])));

function afterRealRun() {
  const real = laidOut();
  expect(real.jvmshift(MODERNIZE).status).toBe(0);
  return real;
}

test('a run changes the edited bytes alone, in every encoding', () => {
  const swap = (content, encoding) => {
    const [from, to] = ['old(', 'fresh('].map((word) => iconv.encode(word, encoding).toString('hex'));
    return Buffer.from(content).toString('hex').replace(from, to);
  };
  const encodings = { 'Utf16.java': 'utf-16le', 'Utf16be.java': 'utf-16be' };
  expect(contents(afterRealRun())).toEqual(
    Object.entries(FILES).map(([name, content]) => swap(content, encodings[name] ?? 'utf-8')),
  );
});

test("git apply of --dry's output gives the bytes of a real run, also in a subfolder of a repository", () => {
  const dry = laidOut();
  dry.git('init');
  const { bytes } = dry.jvmshift([...MODERNIZE, '--dry'], { cwd: 'sub' });
  expect(contents(dry)).toEqual(contents(laidOut()));
  expect(dry.spawn('git', ['apply', '--whitespace=nowarn'], { cwd: 'sub', input: bytes })).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(contents(dry)).toEqual(contents(afterRealRun()));
});

test('--encoding names any other encoding', () => {
  const source = classWith('old("表示");');
  const { jvmshift, bytes } = project({ 'A.java': iconv.encode(source, 'shift_jis') });
  jvmshift([...MODERNIZE, '--encoding', 'shift_jis']);
  expect(bytes('A.java')).toEqual(iconv.encode(source.replace('old', 'fresh'), 'shift_jis'));
});

test('a change to every line of a long file still gives a diff that applies', () => {
  const source = 'old()\n'.repeat(6000);
  const { jvmshift, spawn, read } = project({ 'a.groovy': source });
  spawn('git', ['apply'], { input: jvmshift([...MODERNIZE, '--dry']).bytes });
  expect(read('a.groovy')).toBe(source.replaceAll('old', 'fresh'));
});

test('the patches of all shards together are the patch of one run', () => {
  const { jvmshift } = project(Object.fromEntries([...'ABCDEFG'].map((name) => [`${name}.java`, OLD])));
  const patches = (...flags) => jvmshift([...MODERNIZE, '--dry', ...flags]).stdout.split(/^(?=--- )/m);
  const shards = ['1/3', '2/3', '3/3'].map((shard) => patches('--shard', shard));
  expect(shards.map((shard) => shard.length)).toEqual([3, 2, 2]);
  expect(shards.flat().sort()).toEqual(patches());
});

test('--color paints the diff, and control characters of the file cannot reach the terminal', () => {
  const { stdout } = project({ 'A.java': classWith('old(); // \x1b[2J') }).jvmshift([...MODERNIZE, '--dry', '--color']);
  expect(stdout).toContain('\x1b[32m+        fresh(); // \\u001b[2J\x1b[39m');
});

test('any diff turns the old text into the new', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b\n', 'c\n', '\n', '-\n', 'same\n'.repeat(4)), maxLength: 25 });
  fc.assert(
    fc.property(text, text, (before, after) => applyPatch(before, textDiff({ path: 'f', before, after })) === after),
    { seed: 5, numRuns: 500 },
  );
});
