import { expect, test } from 'vitest';
import { BIN, project } from '../support/project.js';
import { classWith, FRESH, MODERNIZE, OLD, RISKY } from '../support/samples.js';

test.each([
  [FRESH, ['--check'], 0],
  [OLD, ['--check'], 1],
  [RISKY, ['--check'], 1],
  [RISKY, ['--dry'], 0],
  [classWith('maybe();'), ['--check'], 0],
  [classWith('maybe();'), ['--check', '--strict'], 1],
  [classWith('old(;'), ['--check'], 2],
  [classWith('old(;'), ['--no-fail-on-error'], 0],
])('%j with %j writes nothing and exits with %i', (source, flags, status) => {
  const { jvmshift, read } = project({ 'A.java': source });
  expect([jvmshift([...MODERNIZE, ...flags]).status, read('A.java')]).toEqual([status, source]);
});

test.each([
  [[...MODERNIZE, '--dyr'], 'did you mean --dry?'],
  [[...MODERNIZE, '--new-nam', 'x'], 'did you mean --new-name?'],
  [[...MODERNIZE, '--new-name', '--dry'], '--new-name needs a value'],
  [[...MODERNIZE, '--format', 'jsno'], 'did you mean "json"?'],
  [[...MODERNIZE, '-c', '0'], '--cpus takes a whole number from 1'],
  [[...MODERNIZE, '--shard', '3/2'], '--shard takes i/n'],
  [[...MODERNIZE, '--encoding', 'klingon'], 'unknown encoding "klingon"'],
  [[...MODERNIZE, '--classpath', 'no.jar'], 'there is no jar or folder "no.jar"'],
  [[...MODERNIZE, 'A.jav'], 'did you mean "A.java"?'],
  [[...MODERNIZE, '--staged'], 'needs a git repository'],
  [['-t', 'optional-unwarp'], 'did you mean "optional-unwrap"?'],
  [['lsit'], 'did you mean "list"?'],
  [['.'], 'no transform was given'],
])('%j is bad usage', (args, message) => {
  const { jvmshift, read } = project({ 'A.java': OLD });
  expect(jvmshift(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(read('A.java')).toBe(OLD);
});

test('findings, errors and the summary go to stderr; -s leaves the errors', () => {
  const { jvmshift } = project({ 'A.java': RISKY, 'B.java': 'class B {\n old( }' });
  const { stdout, stderr } = jvmshift(MODERNIZE);
  expect(stdout).toBe('');
  expect(stderr.split('\n')).toEqual([
    'A.java:3:9: risky() is risky [modernize]',
    expect.stringMatching(/^error: B.java:2:\d+: syntax error/),
    '2 files: 0 changed, 1 unchanged, 1 error, 1 finding',
    '',
  ]);
  expect(jvmshift([...MODERNIZE, '-s']).stderr).toMatch(/^error: B.java.*\n$/);
});

test('--format json has the documented shape, and rewrites only under --verbose', () => {
  const { jvmshift } = project({ 'a/A.java': classWith('old();', 'risky();'), 'B.java': 'old( }', 'C.java': FRESH });
  const json = (...flags) => JSON.parse(jvmshift([...MODERNIZE, '-d', '--format=json', ...flags]).stdout);
  const place = { transform: 'modernize', path: 'a/A.java', column: 9, certain: true };
  expect(json()).toEqual({
    files: [
      { path: 'B.java', status: 'error', error: expect.stringMatching(/^B.java:1/) },
      { path: 'a/A.java', status: 'changed', diff: expect.stringContaining('+        fresh();') },
    ],
    findings: [{ ...place, line: 4, message: 'risky() is risky', fixed: false }],
    summary: { changed: 1, unchanged: 1, errors: 1, findings: 1 },
  });
  expect(json('-v', '2').findings[0]).toEqual({ ...place, line: 3, message: 'old() is old', fixed: true });
});

test('--print prints the new text', () => {
  expect(project({ 'A.java': OLD }).jvmshift([...MODERNIZE, '-dp']).stdout).toBe(FRESH);
});

test('--stdin takes a list of paths, and an empty list is no path', () => {
  const { jvmshift, read } = project({ 'a b.java': OLD, 'B.java': OLD, 'notes.md': '' });
  expect(jvmshift([...MODERNIZE, '--stdin'], { input: '' }).status).toBe(0);
  expect(jvmshift([...MODERNIZE, '--stdin'], { input: 'a b.java\r\nnotes.md\n' }).stderr).toContain(
    'notes.md: skipped',
  );
  expect([read('a b.java'), read('B.java')]).toEqual([FRESH, OLD]);
});

test.each([
  [OLD, FRESH, 0],
  [RISKY, RISKY, 0],
  ['old( }', 'old( }', 2],
])('--stdin-filename filters %j to stdout and leaves the file', (input, stdout, status) => {
  const { jvmshift, read } = project({ 'A.java': '// on disk' });
  const stderr = expect.not.stringContaining('changed A.java');
  expect(jvmshift([...MODERNIZE, '--stdin-filename', 'A.java'], { input })).toMatchObject({ stdout, stderr, status });
  expect(read('A.java')).toBe('// on disk');
});

test('a transform that declares no options takes --name=value, but no slip of a flag', () => {
  const { jvmshift } = project({
    't.mjs': 'export default (file, api, options) => api.report(options.myName);',
    'A.java': OLD,
  });
  expect(jvmshift(['-t', 't.mjs', '--my-name=Ada']).stderr).toContain('A.java:1:1: Ada [t]');
  expect(jvmshift(['-t', 't.mjs', '--fromat=json']).stderr).toContain('did you mean --format?');
});

test("-t NAME --help and list describe transforms' options", () => {
  const { jvmshift } = project();
  expect(jvmshift([...MODERNIZE, '--help']).stdout).toMatch(
    /modernize: Call fresh.*\n {2}--new-name VALUE {2}the name to call \(default: fresh\)/,
  );
  expect(jvmshift(['list']).stdout).toMatch(
    /deprecated-constructors: [^]*optional-unwrap: [^]*renumber-getters: [^]*--list/,
  );
});

test('parse prints trees, and with --check only the files that fail', () => {
  const { jvmshift } = project({ 'a.groovy': 'add 1', 'B.java': 'class {' });
  expect(jvmshift(['parse', 'a.groovy']).stdout).toContain(
    '    method_invocation 1:1\n      name: identifier 1:1 "add"',
  );
  expect(jvmshift(['parse', '--check'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('B.java:1'),
  });
  expect(JSON.parse(jvmshift(['parse', '--check', '--format', 'json']).stdout).files).toMatchObject([
    { path: 'B.java', status: 'error' },
  ]);
});

test.each([
  ['y\nn\nwhat\ny\nn\n', ['fresh', 'old', 'fresh', 'old']],
  ['n\na\n', ['old', 'fresh', 'fresh', 'fresh']],
  ['y\nq\n', ['fresh', 'old', 'old', 'old']],
  ['', ['old', 'old', 'old', 'old']],
])('--interactive with the answers %j', (input, names) => {
  const calling = (...called) => classWith(...called.map((name) => `${name}();`));
  const { jvmshift, read } = project({ 'A.java': calling('old', 'old', 'old'), 'B.java': OLD });
  expect(jvmshift([...MODERNIZE, '-i'], { input }).stderr).toContain('+        fresh();');
  expect([read('A.java'), read('B.java')]).toEqual([calling(...names.slice(0, 3)), calling(names[3])]);
});

test('the spinner ends on a terminal that has no size', () => {
  const terminal = `Object.assign(process.stderr, { isTTY: true, columns: 0, cursorTo() {}, clearLine() {}, moveCursor() {} });`;
  const { spawn } = project({
    'A.java': 'class A {}',
    'terminal.cjs': `${terminal} delete process.env.CI; process.env.TERM = 'xterm';`,
  });
  const { status, stderr } = spawn(process.execPath, ['-r', './terminal.cjs', BIN, '-t', 'optional-unwrap'], {
    timeout: 20_000,
  });
  expect([status, stderr]).toEqual([0, expect.stringContaining('Processing 1 file')]);
});

test("a transform's process.exitCode does not hide what --check found", () => {
  const transform = 'export default (file, api) => { process.exitCode = 0; api.report("bad"); };';
  expect(project({ 'A.java': '', 't.mjs': transform }).jvmshift(['-t', 't.mjs', '--check']).status).toBe(1);
});

test.each(['if (o.isPresent() { return o.get(); } return null; }', 'if (o.isPresent()) {'])(
  'a built-in names a file that is broken where it would look: %s',
  (body) => {
    const { jvmshift } = project({ 'A.java': `class A {\n  Object f(java.util.Optional<String> o) { ${body} }` });
    expect(jvmshift(['-t', 'optional-unwrap'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('A.java:2'),
    });
  },
);

test('find takes --dry, and an argument that starts with a dash gets advice', () => {
  const { jvmshift } = project({ 'A.java': 'class A { int a = neg(1); }' });
  expect(jvmshift(['find', 'neg($X)', '--dry']).stdout).toContain('neg(1)');
  expect(jvmshift(['rewrite', 'neg($X)', '-$X']).stderr).toContain('put -- before');
});
