import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { defineRecipe, run, transformFiles, transformSource } from 'jvmshift';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { CATALOG } from '../../src/catalog.js';
import { transformHelp } from '../../src/cli/help.js';
import { Catalog } from '../../src/runner/loading/catalog.js';
import { OPTION_KEYS, RECIPE_KEYS } from '../../src/runner/loading/read-recipe.js';
import { loadTree } from '../../src/runner/loading/recipe-tree.js';
import { loadSteps, reloadSteps } from '../../src/runner/loading/steps.js';
import { suiteOf } from '../../src/testing/kit.js';
import { project } from '../support/project.js';

const schemaOf = (name: string) => JSON.parse(readFileSync(`schemas/${name}.schema.json`, 'utf8'));
const fitsSchema = new Ajv2020({ strictTypes: false })
  .addSchema(schemaOf('rule'), 'rule.schema.json')
  .compile(schemaOf('recipe'));

const FILES = {
  'tools/outer.yaml': `options:
  word: { default: '1.10' }
  loud: { type: boolean }
steps:
  - { name: a-to-b, pattern: a(), replacement: b() }
  - ./inner/inner.yaml
  - { use: ./say.mjs, options: { text: 'v\${word} $\${word}' }, when: loud }
  - { use: ./say.mjs, name: in-tests, options: { text: '\${word}' }, include: test, exclude: Slow* }
`,
  'tools/inner/inner.yaml': 'steps: [./b-to-c.yaml]',
  'tools/inner/b-to-c.yaml': 'pattern: b()\nreplacement: c()',
  'tools/say.mjs': `export default {
    name: 'say', options: { text: { type: 'string' } }, transform: (file, api, { text }) => api.report(text) }`,
};

const groovy = (source: string, recipe, settings = {}) =>
  transformSource(source, recipe, { language: 'groovy', ...settings });
const outer = (source: string, options = {}) =>
  groovy(source, 'tools/outer.yaml', { cwd: project(FILES).dir, options });

describe('a YAML recipe', () => {
  test('runs its rules, files and recipes in order, and names each by its path', async () => {
    const { output, rewrites } = await outer('a()');
    expect(output).toBe('c()');
    expect(rewrites.map(({ transform }) => transform)).toEqual(['outer/a-to-b', 'outer/inner/b-to-c']);
  });

  test('lists its steps in its help', async () => {
    const help = transformHelp(await loadTree('tools/outer.yaml', project(FILES).dir, CATALOG));
    expect(help).toMatch(/--skip STEP.*\nSteps:\n {2}a-to-b\n {2}inner\n {4}b-to-c\n {2}say\n {2}in-tests +\(say\)\n$/);
  });

  test("tests an inline rule's examples on that rule alone, and its own on all steps", async () => {
    const recipe = `steps:
  - { name: one, pattern: a(), replacement: b(), examples: { language: groovy, before: a(), after: b() } }
  - { name: two, pattern: b(), replacement: c() }
examples: { language: groovy, before: a(), after: c() }`;
    const cases = suiteOf(project({ 'r.yaml': recipe }).path('r.yaml'), undefined, {}).tests();
    expect(cases).toHaveLength(2);
    for (const each of cases) await each.run();
  });

  test('hands its options on', async () => {
    expect((await outer('x', { loud: true })).findings).toMatchObject([{ message: 'v1.10 ${word}' }]);
    await expect(outer('x', { text: 'a' })).rejects.toThrow('outer has no option "text"');
  });

  test.each([
    ['a-to-b', 'a(); c()'],
    ['inner', 'b(); b()'],
    ['b-to-c', 'b(); b()'],
    ['outer/inner/b-to-c', 'b(); b()'],
    ['inner,a-to-b', 'a(); b()'],
  ])('leaves out %s', async (skip, output) => {
    expect((await outer('a(); b()', { skip })).output).toBe(output);
  });

  test('refuses to skip what is no step', async () => {
    await expect(outer('', { skip: 'iner' })).rejects.toThrow('"iner" is no step of outer; did you mean "inner"?');
  });

  test.each([
    ['outer', 'a(); b()'],
    ['b-to-c', 'b(); b()'],
    ['other', 'c(); c()'],
  ])('heeds jvmshift-ignore %s', async (name, output) => {
    const comment = ` // jvmshift-ignore ${name}`;
    expect((await outer(`a(); b()${comment}`)).output).toBe(output + comment);
  });

  test('keeps a step to its globs and those of the entry, and counts by step', async () => {
    const sources = ['A', 'test/B', 'test/Slow', 'test/old/C'].map((name) => [`${name}.groovy`, 'a(); a()']);
    const { dir } = project({ ...FILES, ...Object.fromEntries(sources) });
    const transforms = [{ use: 'tools/outer.yaml', exclude: ['old'] }];
    const { findings, summary } = await run({ cwd: dir, transforms, dry: true });
    expect(findings).toMatchObject([{ path: 'test/B.groovy', transform: 'outer/in-tests/say', message: '1.10' }]);
    expect(summary.steps).toEqual([
      { name: 'outer/a-to-b', rewrites: 6, files: 3, findings: 0 },
      { name: 'outer/inner/b-to-c', rewrites: 6, files: 3, findings: 0 },
      { name: 'outer/in-tests/say', rewrites: 0, files: 0, findings: 1 },
    ]);
  });

  test.each([
    ['main', { main: 'tools/outer.yaml' }, '@acme/moves'],
    ['exports', { exports: { './all': './tools/outer.yaml' } }, '@acme/moves/all'],
    ['path', {}, '@acme/moves/tools/outer.yaml'],
  ])('is found in a package by its %s', async (_, manifest, specifier) => {
    const files = Object.entries({ ...FILES, 'package.json': JSON.stringify(manifest) });
    const { dir } = project(
      Object.fromEntries(files.map(([path, text]) => [`node_modules/@acme/moves/${path}`, text])),
    );
    expect((await groovy('a()', specifier, { cwd: dir })).output).toBe('c()');
  });

  test('runs on worker threads', () => {
    const { jvmshift, read } = project({ ...FILES, 'A.groovy': 'a()' });
    expect(jvmshift(['-t', 'tools/outer.yaml', '--timeout', '60']).stderr).toContain('outer/inner/b-to-c  1 change');
    expect(read('A.groovy')).toBe('c()');
  });

  test.each([
    ['steps: []', 'r.yaml:1: "steps" is an empty list'],
    ['step: [a]', 'r.yaml:1: unknown key "step"; did you mean "steps"?'],
    ['steps:\n  - change-typ', 'r.yaml:2: there is no transform "change-typ"'],
    ['steps:\n  - optional-unwrap\n  - ./r.yaml', 'r.yaml:3: the recipe r uses itself'],
    ['steps:\n  - { name: optional-unwrap, options: { x: 1 } }', 'r.yaml:2: optional-unwrap has no option "x"'],
    ['steps:\n  - { use: optional-unwrap, when: x }', 'r.yaml:2: the recipe has no option "x"'],
    ['steps:\n  - use: change-type\n    options:\n      to: ${a.b}', 'r.yaml:4: the recipe has no option "a.b"; for'],
    ['steps:\n  - { pattern: a(), message: m }', 'r.yaml:2: a rule in a recipe needs a "name"'],
    ['steps:\n  - name: n\n    message: m\n    pattern: a(', 'r.yaml:4: the pattern `a(` does not parse'],
    ['steps:\n  - { name: a b, use: optional-unwrap }', 'r.yaml:2: a step cannot be named "a b"'],
    ['steps:\n  - &s { name: n, use: optional-unwrap }\n  - *s', 'r.yaml:3: an earlier step is named "n" too'],
    ['options: { n: { type: integer, default: x } }\nsteps: a', 'r.yaml:1: "default" takes a whole number'],
    ['options: { skip: {} }\nsteps: a', 'r declares the option --skip'],
  ])('%j is refused', async (recipe, error) => {
    const refusal = await groovy('', 'r.yaml', { cwd: project({ 'r.yaml': recipe }).dir }).catch((cause) => cause);
    expect(refusal.message.slice(0, error.length)).toBe(error);
  });

  test('has a schema with the keys that the loader takes', () => {
    const { properties, $defs } = schemaOf('recipe');
    expect([Object.keys(properties), Object.keys($defs.option.properties)]).toEqual([RECIPE_KEYS, OPTION_KEYS]);
    expect(fitsSchema(parse(FILES['tools/outer.yaml']))).toBe(true);
    expect(fitsSchema(parse('steps: [{ name: n, pattern: a(), message: m, options: {} }]'))).toBe(false);
  });
});

describe('a TypeScript recipe', () => {
  const append = {
    name: 'append',
    transform: ({ source }, _, { text }) => (source.includes(text) ? null : source + text),
  };
  const recipe = defineRecipe({
    name: 'mixed',
    options: { last: { type: 'string', default: 'z' } },
    steps: [
      { name: 'a-to-b', pattern: 'a($X)', where: { X: { regex: '^1$' } }, replacement: 'b($X)' },
      { use: append, options: { text: '; y' } },
      { name: 'nested', steps: [{ use: append, options: { text: '; n' } }] },
      { use: append, options: ({ last }) => ({ text: `; ${last}` }), when: ({ last }) => last !== '' },
    ],
  });

  test.each([
    [{}, 'b(1); a(2); y; n; z'],
    [{ last: '' }, 'b(1); a(2); y; n'],
    [{ skip: ['append-2', 'nested'] }, 'b(1); a(2); y'],
    [{ skip: ['append'] }, 'b(1); a(2)'],
  ])('holds rules, transforms and recipes as objects: %j', async (options, output) => {
    expect((await groovy('a(1); a(2)', recipe, { options })).output).toBe(output);
  });

  test('names the step whose rule is wrong', async () => {
    const wrong = { name: 'wrong', steps: [append, { name: 'n', patern: 'a' }] };
    await expect(groovy('', wrong)).rejects.toThrow('step 2 of wrong: unknown key "patern"; did you mean "pattern"?');
  });

  test('can be a built-in, whose steps another thread finds again', async () => {
    const transforms = { mixed: { load: async () => ({ default: recipe }) } };
    const catalog = new Catalog({ transforms, commands: {}, loadPublicApi: async () => ({}) });
    const steps = await loadSteps(['mixed'], { skip: 'a-to-b' }, '.', catalog);
    const reloaded = await reloadSteps(structuredClone(steps.map((step) => ({ ...step, transform: null }))), catalog);
    expect(reloaded.map(({ transform, isBuiltIn }) => [transform.name, transform.transform, isBuiltIn])).toEqual(
      ['mixed/append', 'mixed/nested/append', 'mixed/append-2/append'].map((name) => [name, append.transform, true]),
    );
  });
});

describe('a finding of an earlier step', () => {
  const warn = { name: 'warn', pattern: 'old($X)', message: 'old is used' };
  const rule = (pattern: string, replacement: string) => ({ name: 'later', pattern, replacement });
  const linesOf = async (source: string, ...steps) =>
    (await groovy(source, { name: 'r', steps })).findings.map(({ line }) => line);

  test.each([
    ['goes if its code is rewritten', rule('old(1)', 'fresh(1)'), [2]],
    ['goes if its code is removed', rule('old(2)', ''), [1]],
    ['stays if only a part of its code changes', rule('1', '3'), [1, 2]],
    ['stays if its code is only wrapped', rule('old(1);', 'try {\n    old(1)\n} finally {\n}'), [1, 2]],
  ])('%s', async (_, later, lines) => {
    expect(await linesOf('old(1)\nold(2)\n', warn, later)).toEqual(lines);
  });

  test('goes if a change elsewhere in its file settles it', async () => {
    const unchecked = { ...warn, not: { inside: { has: 'check()' } } };
    expect(await linesOf('todo()\nold(1)', unchecked, rule('todo()', 'check()'))).toEqual([]);
  });

  test('stays if it comes with a rewrite', async () => {
    const migrate = ({ source }, { j }) => {
      const root = j(source);
      root.match('old($X)').forEach((call) => (call.report('check this'), call.replaceWith('fresh($X)')));
      return root.toSource();
    };
    expect(await linesOf('old(1)', migrate, rule('1', '2'))).toEqual([1]);
  });

  test('goes from any file that a later step mends', async () => {
    const onFiles = (name: string, act) => ({ name, transformProject: (all) => all.files('*.txt').forEach(act) });
    const report = onFiles('report', (file) => file.text.includes('old') && file.report('old is used'));
    const mend = onFiles('mend', (file) => file.write(file.text.replace('old', 'new')));
    const { findings } = await transformFiles({ 'a.txt': 'old', 'b.txt': 'old old' }, [report, mend]);
    expect(findings.map(({ path }) => path)).toEqual(['b.txt']);
  });
});
