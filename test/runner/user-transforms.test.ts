import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { classWith, FRESH, OLD } from '../support/samples.js';

const BODY = "(file, api) => api.j(file.source).calls('old').replaceWith('fresh()').toSource()";
const ESM = `import { defineTransform } from 'jvmshift';\nexport default defineTransform({ name: 'mine', transform: ${BODY} });`;
const CJS = `const { defineTransform } = require('jvmshift');\nmodule.exports = defineTransform({ name: 'mine', transform: ${BODY} });`;
const IN_WORKER = ['--timeout', '60'];

test.each([
  ['t.ts', { 't.ts': `${ESM}\nenum Kind { A }\nconst typed: Kind = Kind.A;` }],
  ['t.mts', { 't.mts': "export { default } from './inner.js';", 'inner.ts': ESM }],
  ['t.js', { 't.js': ESM }],
  ['t.js', { 't.js': CJS }],
  ['t.js', { 't.js': ESM, 'package.json': '{ "type": "module" }' }],
  ['t.mjs', { 't.mjs': `export default async ${BODY};` }],
  ['t.cjs', { 't.cjs': CJS }],
  ['t.cjs', { 't.cjs': `module.exports = ${BODY};` }],
  ['t.cjs', { 't.cjs': `exports.__esModule = true; exports.default = ${BODY};` }],
  [
    '@acme/shift',
    {
      'node_modules/@acme/shift/package.json': '{ "exports": { "import": "./x.mjs" } }',
      'node_modules/@acme/shift/x.mjs': ESM,
    },
  ],
  ['shift', { 'node_modules/shift/index.js': CJS }],
])('%s loads and can import jvmshift where none is installed (%#)', (specifier, files) => {
  const { jvmshift, read } = project({ ...files, 'A.java': OLD });
  expect(jvmshift(['-t', specifier, ...IN_WORKER])).toMatchObject({ status: 0 });
  expect(read('A.java')).toBe(FRESH);
});

test.each([
  ['export default 3;', /t.mjs is no transform/],
  ['export default (;', /t.mjs cannot be loaded/],
  ['process.exit(0);', /t.mjs cannot be loaded: it called process.exit/],
])('%j is refused', (code, message) => {
  expect(project({ 't.mjs': code }).jvmshift(['-t', 't.mjs'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

function runFailing(misdeed, flags) {
  const transform = `export default async (file) => { if (file.path === 'B.java') { ${misdeed} } return file.source.replace('old', 'fresh'); };`;
  const { jvmshift, read } = project({ 't.mjs': transform, 'A.java': OLD, 'B.java': OLD, 'C.java': OLD });
  const result = jvmshift(['-t', 't.mjs', ...flags]);
  expect(['A.java', 'B.java', 'C.java'].map(read)).toEqual([FRESH, OLD, FRESH]);
  return result;
}

describe.each([
  ['on the main thread', []],
  ['in workers', IN_WORKER],
])('a transform %s', (_, flags) => {
  test.each([
    ["throw new Error('boom');", /B.java: t failed: boom \(at t.mjs:1\)/],
    ['process.exit(0);', /B.java: t failed: it called process.exit\(0\)/],
    ["await new Promise(() => setTimeout(() => { throw new Error('late'); }));", /B.java: t failed: late/],
    ['return 7;', /B.java: t failed: it returned number/],
  ])('that does %j fails that file, and the rest finish', (misdeed, message) => {
    expect(runFailing(misdeed, flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  test('prints to stderr, so that stdout holds the diff alone', () => {
    const { jvmshift } = project({
      't.mjs': "export default () => { console.log('chatter'); setInterval(() => {}, 9); };",
      'A.java': OLD,
    });
    expect(jvmshift(['-t', 't.mjs', '--dry', ...flags])).toMatchObject({
      stdout: '',
      stderr: expect.stringContaining('chatter'),
    });
  });
});

test.each(['for (;;);', 'await null; for (;;);', 'await new Promise(() => {});', 'process.reallyExit(3); for (;;);'])(
  '%j is stopped by --timeout',
  (misdeed) => {
    expect(runFailing(misdeed, ['--timeout', '3', '--run-in-band'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/B.java: t failed/),
    });
  },
);

test('--no-fail-on-error forgives a file', () => {
  expect(runFailing("throw 'no';", ['--no-fail-on-error']).status).toBe(0);
});

test('workers start only when the job pays for them, and change nothing in the output', () => {
  const transform = `import { threadId } from 'node:worker_threads';
    export default (file, api, { delay }) => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, threadId === 0 ? Number(delay) : 0);
      api.stats(threadId === 0 ? 'main' : 'worker');
      api.report(file.path);
      return file.source.replace('old', 'fresh');
    };`;
  const files = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`F${index}.java`, classWith('old();')]));
  const { jvmshift } = project({ 't.mjs': transform, ...files });
  const json = (...flags) => JSON.parse(jvmshift(['-t', 't.mjs', '--dry', '--format', 'json', ...flags]).stdout);
  const [single, slow, inBand] = [
    json('--delay=0', '-c', '2', 'F1.java'),
    json('--delay=500', '-c', '2'),
    json('--delay=20', '--run-in-band'),
  ];
  expect([single.summary.stats, inBand.summary.stats]).toEqual([{ main: 1 }, { main: 60 }]);
  expect(slow.summary.stats.worker).toBeGreaterThan(0);
  expect([slow.files, slow.findings]).toEqual([inBand.files, inBand.findings]);
});
