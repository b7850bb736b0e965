import { renameSync, rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { MODERNIZE_PATH } from '../support/samples.js';
import { editor } from './editor.js';

const config = (transforms: unknown[], more = {}) => ({
  'jvmshift.config.json': JSON.stringify({ transforms, ...more }),
});
const java = (...statements: string[]) =>
  `class A {\n  void m(String s) {\n${statements.map((statement) => `    ${statement}\n`).join('')}  }\n}\n`;
const rule = (pattern: string, message: string, more = {}) => JSON.stringify({ pattern, message, ...more });
const containing = (text: string) => expect.stringContaining(text);

const REQUIRE = rule('check($X)', 'use requireNonNull', {
  replacement: 'Objects.requireNonNull($X)',
  imports: ['java.util.Objects'],
});
const LENGTH = rule('$S.trim()', 'take the length', { replacement: '$S.length()' });

let client: Awaited<ReturnType<typeof editor>>;
beforeAll(async () => void (client = await editor(['--stdio', '--timeout', '2'])));
afterAll(async () => {
  expect(client.heard.protocolErrors).toEqual([]);
  expect(await client.quit()).toBe(0);
});

test.concurrent('fixes are verified, carry their imports, and hold for one version', async (context) => {
  const text = java('/* 😀 */ check(s); check("😀");', 'String t = s.trim();', 'Object u = s.trim();')
    .replace('{\n', '{ void check(Object o) {}\n')
    .replaceAll('\n', '\r\n');
  const files = { ...config(['./require.yaml', './length.yaml']), 'require.yaml': REQUIRE, 'length.yaml': LENGTH };
  const { path, write, read, jvmshift } = project({ ...files, 'A.java': java() }, context);
  const a = client.open(path('A.java'), java());
  await a.shows();
  a.type(text);
  await a.shows(
    '3: use requireNonNull',
    '3: use requireNonNull',
    containing('4: not rewritten: '),
    '5: take the length',
  );
  expect(a.diagnostics().map(a.textOf)).toEqual(['check(s)', 'check("😀")', 's.trim()', 's.trim()']);
  expect(a.diagnostics()[0]).toMatchObject({ source: 'jvmshift', code: 'require', severity: 2 });

  const imported = `import java.util.Objects;\r\n\r\n${text}`;
  expect(await a.after(3, 'Fix this')).toBe(imported.replace('check(s)', 'Objects.requireNonNull(s)'));
  expect(await a.after(3, 'Fix all of require')).toBe(imported.replace(/check\((?!O)/g, 'Objects.requireNonNull('));
  expect(await a.after(5, 'Fix this')).toBe(text.replace('u = s.trim', 'u = s.length'));
  expect(await a.titles(4)).toEqual(['Ignore length here', 'Fix all that jvmshift can in this file']);

  const [all, ...others] = await a.actions(1, ['source.fixAll']);
  expect([all!.kind, others]).toEqual(['source.fixAll.jvmshift', []]);
  const fixed = await a.outcomeOf(all!);
  expect(read('A.java')).toBe(java());
  write({ 'A.java': text });
  jvmshift([]);
  expect(fixed).toBe(read('A.java'));

  a.type(await a.after(4, 'Ignore'));
  await a.shows('3: use requireNonNull', '3: use requireNonNull', '6: take the length');
  await expect(a.outcomeOf(all!)).rejects.toThrow('the fix was not applied, as the document has changed');

  // Half-typed code keeps the findings that the edit has not touched, but has no fixes.
  a.type(`\r\n${text}`);
  await a.shows('4: use requireNonNull', '4: use requireNonNull', containing('5: not'), '6: take the length');
  a.type(`\r\n${text}`.replace('check("😀");', 'check("\r\n'));
  await a.shows(containing('not checked: '), '4: use requireNonNull', containing('6: not'), '7: take the length');
  expect(await a.titles(4)).toEqual([]);
  await a.close();
  await a.shows();
});

test.concurrent('findings stay between two edits, and the fix at the cursor comes first', async (context) => {
  const files = { ...config(['./r.yaml']), 'r.yaml': rule('old($X)', 'renew', { replacement: 'String.valueOf($X)' }) };
  const text = java('old(1); old(old(2));');
  const a = client.open(project(files, context).path('A.java'), text);
  await a.shows('3: renew', '3: renew', '3: renew');
  const actions = await a.actions(3, ['quickfix'], 18);
  expect(actions.slice(0, 3).map(({ title }) => title)).toEqual(
    ['3:17', '3:13', '3:5'].map((place) => `Fix this: renew (at ${place})`),
  );
  expect(await a.outcomeOf(actions[0]!)).toBe(java('old(1); old(String.valueOf(2));'));

  // Completing a class's name adds its import too.
  a.type(`import java.util.List;\n${java('old(1); old(old(2));', 'List<')}`);
  await a.shows('4: renew', '4: renew', '4: renew', containing('not checked: '));
  expect(a.diagnostics().slice(0, 3).map(a.textOf)).toEqual(['old(1)', 'old(old(2))', 'old(2)']);
});

test.concurrent('diagnostics follow other files, saved or not, and the build', async (context) => {
  const price = (annotation: string) => `package p;\npublic class Price { ${annotation} public Price(int c) {} }\n`;
  const pom = (release: number) =>
    `<project><properties><maven.compiler.release>${release}</maven.compiler.release></properties></project>`;
  const files = { 'pom.xml': pom(8), 'src/p/Price.java': price(''), '.gitignore': 'out/', 'out/G.java': '' };
  const { path, write } = project(
    { ...config(['deprecated-constructors'], { exclude: ['Old.java'] }), ...files },
    context,
  );
  const text = java('new p.Price(1);', 'new Integer(1);');
  const a = client.open(path('src/A.java'), text);
  await a.shows();
  const [ofPrice, ofInteger] = [expect.stringMatching(/^3: .*Price/), expect.stringMatching(/^4: .*Integer/)];

  const other = client.open(path('src/p/Price.java'), price('@Deprecated'));
  await a.shows(ofPrice);
  await other.close();
  await a.shows();
  write({ 'src/p/Price.java': price('@Deprecated'), 'pom.xml': pom(17) });
  await a.shows(ofPrice, ofInteger);
  rmSync(path('src/p'), { recursive: true });
  write({ 'src/p/Price.java': price('') });
  await a.shows(ofInteger);
  write({ 'src/p/Price.java': price('@Deprecated') });
  await a.shows(ofPrice, ofInteger);

  await client.open(path('out/G.java'), text).shows();
  await client.open(path('src/Old.java'), text).shows();
});

test.concurrent('the config, the rules and the baseline are followed', async (context) => {
  const files = { 'rules/r.yaml': rule('old()', 'first', { replacement: 'toString()' }), 'A.java': '' };
  const { path, write } = project(files, context);
  const text = java('old();', 'Object o = old();');
  const a = client.open(path('A.java'), text);
  await a.shows();
  expect(client.heard.log).toContainEqual(containing(`${path('A.java')} is not checked, as there is no config`));
  write({ 'jvmshift.config.json': '{\n"transfroms": [] }' });
  await a.shows(containing('jvmshift.config.json:2: unknown key "transfroms"'));
  write({ ...config(['./rules/r.yaml']), 'rules/r.yaml': 'patern: x' });
  await a.shows(containing('"patern"'));
  write(files);
  await a.shows('3: first', '4: first');
  write({ 'rules/r.yaml': files['rules/r.yaml'].replace('first', 'second') });
  await a.shows('3: second', '4: second');

  const findings = [{ path: 'A.java', transform: 'r', code: 'old();' }];
  write({ 'jvmshift.baseline.json': JSON.stringify({ version: 1, findings }) });
  await a.shows('4: second');
  expect(await a.after(1, 'Fix all that')).toBe(java('old();', 'Object o = toString();'));
  renameSync(path('A.java'), path('B.java'));
  await client.open(path('B.java'), text).shows('4: second');
});

const UNRULY = `
import { writeSync } from 'node:fs';
export default function unruly({ source }, { report }) {
  console.log('Content-Length: 1');
  writeSync(1, 'straight to the descriptor');
  if (source.includes('THROW')) throw new Error('boom');
  if (source.includes('DIE')) process.kill(process.pid, 'SIGKILL');
  if (source.includes('LOOP')) return Promise.resolve().then(() => { for (;;); });
  report('unruly ran');
}`;

test.concurrent('a transform that prints, throws, dies or loops takes no other with it', async (context) => {
  const { path } = project({ ...config(['./unruly.mjs', MODERNIZE_PATH]), 'unruly.mjs': UNRULY }, context);
  const a = client.open(path('A.java'), java('maybe();'));
  const other = '3: maybe() may be risky (uncertain)';
  await a.shows('1: unruly ran', other);
  expect(await a.after(1, 'Ignore')).toBe(`// jvmshift-ignore-file unruly\n${java('maybe();')}`);
  a.type(java('maybe(); // THROW'));
  await a.shows('1: unruly failed: boom (at unruly.mjs:6)', other);
  a.type(java('maybe(); // DIE'));
  await a.shows('1: unruly failed: its process ended with SIGKILL', other);
  a.type(java('maybe(); // LOOP'));
  await a.shows(containing('1: unruly failed: timed out after 2 s'), other);
  a.type(java('maybe();'));
  await a.shows('1: unruly ran', other);
  expect(client.heard.stderr).toContain('Content-Length: 1\nstraight to the descriptor');
});

test.concurrent('a change across files is shown, and is a fix only if it needs no other file', async (context) => {
  const rename = { name: 'rename-method', options: { method: 'A m(..)', to: 'n' } };
  const { path, write } = project({ ...config([rename]), 'A.java': java(), 'B.java': 'class B {}' }, context);
  const a = client.open(path('A.java'), java());
  await a.shows('2: rename m to n');
  expect(await a.titles(2)).not.toContainEqual(containing('Fix this'));
  expect(await a.after(2, 'Fix all of rename-method')).toBe(java().replace(' m(', ' n('));
  write({ 'B.java': 'class B { { new A().m(""); } }' });
  await a.shows('2: rename m to n (other files change with it, so run jvmshift)');
  expect(await a.titles(2)).toEqual(['Ignore rename-method here']);
  a.type(java('m('));
  await a.shows('2: rename m to n (other files change with it, so run jvmshift)', containing('not checked: '));
});

const RENAME = `export default function count({ source }, { j }) {
  const root = j(source);
  root.find('identifier').filter(({ text }) => text === 'count').forEach((name) => name.replaceWith('total', 'rename'));
  return root.toSource();
}`;

test.concurrent('a change that breaks the code without the others is no fix of its own', async (context) => {
  const { path } = project({ ...config(['./count.mjs']), 'count.mjs': RENAME }, context);
  const a = client.open(path('A.java'), java('int count = 0;', 'count++;'));
  await a.shows('3: rename', '4: rename');
  expect(await a.titles(3)).not.toContain('Fix this: rename');
  expect(await a.titles(4)).not.toContain('Fix this: rename');
  expect(await a.after(3, 'Fix all of count')).toBe(java('int total = 0;', 'total++;'));
  // Here the command too would write a name that nothing declares, with a warning.
  a.type(java('count++;'));
  expect(await a.after(3, 'Fix this')).toBe(java('total++;'));
});
