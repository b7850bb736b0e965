import { renameSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { classWith, CONFIG, FRESH, RISKY } from '../support/samples.js';

const LEGACY = classWith('risky();', 'old();');
const STORED_V1 = `{
  "version": 1,
  "findings": [
    {"path":"src/A.java","transform":"modernize","code":"old();"},
    {"path":"src/A.java","transform":"modernize","code":"risky();"},
    {"path":"src/B.java","transform":"modernize","code":"risky();"}
  ]
}
`;
const FILES = { ...CONFIG, 'src/A.java': LEGACY, 'src/B.java': RISKY };
const adopted = () => project({ ...FILES, 'jvmshift.baseline.json': STORED_V1 });

test('--update-baseline records findings and pending changes, sorted, and writes no source', () => {
  const { jvmshift, read } = project(FILES);
  expect(jvmshift(['--baseline', 'known.json', '--update-baseline']).status).toBe(0);
  expect([read('known.json'), read('src/A.java')]).toEqual([STORED_V1, LEGACY]);
  expect([jvmshift(['--check', '--baseline', 'known.json']).status, jvmshift(['--check']).status]).toEqual([0, 1]);
});

test('a baseline survives moved lines, new indentation, a renamed file and another working directory', () => {
  const { jvmshift, write, path } = adopted();
  write({ 'src/A.java': `// a header\n\n${classWith('first();', '\told();', 'risky();')}` });
  renameSync(path('src/B.java'), path('src/C.java'));
  expect(jvmshift(['--check'], { cwd: 'src' })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('3 in the baseline'),
  });
});

test.each(['risky();', 'old();'])('one more %s is new', (statement) => {
  const { jvmshift, write } = adopted();
  write({ 'src/A.java': classWith('risky();', 'old();', statement) });
  expect(jvmshift(['--check', '--no-verify'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^src\/A.java:5:9: .*\n2 files/),
  });
});

test('an update of some files keeps the entries of the others', () => {
  const { jvmshift, write, read } = adopted();
  write({ 'src/A.java': FRESH });
  jvmshift(['--update-baseline', 'src/A.java']);
  expect(JSON.parse(read('jvmshift.baseline.json')).findings.map(({ path }) => path)).toEqual(['src/B.java']);
});

test.each([
  ['{ "version": 2, "findings": [] }', 'upgrade jvmshift'],
  ['<<<<<<< HEAD\n', 'merge conflict'],
  ['{ "name": "my-package" }', 'this is no baseline'],
])('%j is refused and not overwritten', (text, message) => {
  const { jvmshift, read } = project({ ...FILES, 'b.json': text });
  expect(jvmshift(['--baseline', 'b.json', '--update-baseline'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(read('b.json')).toBe(text);
});

test('a finding about a whole file stays in the baseline when the first line changes', () => {
  const { jvmshift, write } = project({
    'A.java': FRESH,
    't.mjs': 'export default (file, api) => api.report("no owner");',
  });
  jvmshift(['-t', 't.mjs', '--update-baseline']);
  write({ 'A.java': `// a header\n${FRESH}` });
  expect(jvmshift(['-t', 't.mjs', '--check'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 in the baseline'),
  });
});
