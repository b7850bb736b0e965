import { expect, test } from 'vitest';
import { project } from '../support/project.js';

const SOURCE = 'class A {\n  int field = 1;\n\n  void f() {\n    int n = 1;\n  }\n}\n';
const KEPT = SOURCE.replace('int n', 'var n');
const TO_VAR = ['rewrite', '$T $X = $V;', 'var $X = $V;'];

test('a worker thread, which --timeout brings in, withholds the change too, and SARIF has no fix for it', () => {
  const folder = project({ 'A.java': SOURCE });
  const { stdout } = folder.jvmshift([...TO_VAR, '--timeout', '60', '--dry', '--format', 'sarif']);
  const results: { fixes?: unknown[] }[] = JSON.parse(stdout).runs[0].results;
  expect(results.map(({ fixes }) => fixes?.length)).toEqual([undefined, 1]);
});

test('--interactive asks only about the changes that hold', () => {
  const folder = project({ 'A.java': SOURCE });
  const { stderr } = folder.jvmshift([...TO_VAR, '-i'], { input: 'y\ny\n' });
  expect(stderr.match(/Make this change/g)).toHaveLength(1);
  expect(folder.read('A.java')).toBe(KEPT);
});

test('--staged verifies what is in the index', () => {
  const folder = project({ 'A.java': SOURCE });
  folder.git('init', '-q');
  folder.git('add', '.');
  expect(folder.jvmshift([...TO_VAR, '--staged']).status).toBe(0);
  expect(folder.git('show', ':A.java')).toBe(KEPT);
});

test('a shard counts on the changes of the others', () => {
  const folder = project({
    'A.java': 'class A { static void old() {} }\n',
    'B.java': 'class B { { A.old(); } }\n',
    'rename.mjs': "export default (file) => file.source.replace('old', 'fresh');",
  });
  const { stdout } = folder.jvmshift(['-t', 'rename.mjs', '--shard', '1/2', '--dry', '--format', 'json']);
  expect(JSON.parse(stdout).summary).toEqual({ changed: 1, unchanged: 0, errors: 0, findings: 0 });
});

test.each([
  ['the flag', [...TO_VAR, '--no-verify'], {}],
  ['the config', TO_VAR, { 'jvmshift.config.json': '{ "verify": false }' }],
  ['a rule', ['-t', 'var.yaml'], { 'var.yaml': 'pattern: $T $X = $V;\nreplacement: var $X = $V;\nverify: false\n' }],
])('%s turns verification off', (_, args, files) => {
  const folder = project({ 'A.java': SOURCE, ...files });
  expect(folder.jvmshift(args).status).toBe(0);
  expect(folder.read('A.java')).toContain('var field');
});

test('the summary counts the changes that could not be verified', () => {
  const folder = project({ 'A.java': 'import org.acme.Box;\n\nclass A { void f(Box box) { box.put(1); } }\n' });
  const args = ['rewrite', '$B.put($X)', '$B.add($X)', '--dry', '--verify', 'strict'];
  expect(folder.jvmshift(args).stderr).toContain('1 change could not be verified');
  expect(JSON.parse(folder.jvmshift([...args, '--format', 'json']).stdout).summary.unverified).toBe(1);
});

test("a transform's own option named verify stays its own", () => {
  const options = "options: { verify: { type: 'boolean' } }";
  const folder = project({
    'A.java': SOURCE,
    'own.mjs': `export default { ${options}, transform: (_, api, { verify }) => api.report(String(verify)) };`,
  });
  const { stdout, stderr } = folder.jvmshift(['-t', 'own.mjs', '--verify', '.']);
  expect(stdout + stderr).toContain('A.java:1:1: true');
});
