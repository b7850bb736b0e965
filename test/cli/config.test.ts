import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { CONFIG_KEYS } from '../../src/config/config.js';
import { project, ROOT } from '../support/project.js';
import { classWith, FRESH, MODERNIZE_PATH, OLD } from '../support/samples.js';

const SCHEMA = JSON.parse(readFileSync(`${ROOT}/schemas/config.schema.json`, 'utf8'));
const isValid = new Ajv({ allowUnionTypes: true }).compile(SCHEMA);
const TRANSFORM = { 'tools/modernize.mjs': readFileSync(MODERNIZE_PATH) };

test('a bare command runs the config, from a subfolder too, with its globs and options', () => {
  const config = {
    transforms: [{ name: 'tools/modernize.mjs', options: { newName: 'newer' }, exclude: ['*Test.java'] }],
    include: ['src'],
    exclude: ['src/gen/**'],
  };
  const names = ['src/A.java', 'src/ATest.java', 'src/gen/B.java', 'other/C.java'];
  const { jvmshift, read } = project({
    ...TRANSFORM,
    'jvmshift.config.json': JSON.stringify(config),
    ...Object.fromEntries(names.map((name) => [name, OLD])),
  });
  expect(isValid(config)).toBe(true);
  expect(jvmshift(['..'], { cwd: 'src' }).status).toBe(0);
  expect(names.map(read)).toEqual([classWith('newer();'), OLD, OLD, OLD]);
});

test('flags win over a YAML config, and --no-config leaves it out', () => {
  const yaml = 'transforms:\n  - name: ./tools/modernize.mjs\n    options: { new-name: newer }\n';
  const { jvmshift } = project({ ...TRANSFORM, 'jvmshift.config.yaml': yaml, 'A.java': OLD });
  const printed = (...flags) => jvmshift(['-dp', ...flags]).stdout;
  expect(printed('--new-name', 'newest')).toBe(classWith('newest();'));
  expect(printed('-t', 'tools/modernize.mjs')).toBe(classWith('newer();'));
  expect(printed('-t', 'tools/modernize.mjs', '--no-config')).toBe(FRESH);
});

test.each([
  ['json', '{\n  "transforms": [],\n  "exlude": []\n}', 'json:3: unknown key "exlude"; did you mean "exclude"?'],
  [
    'json',
    '{\n  "transforms": [\n    { "name": "x", "option": {} }]}',
    'json:3: unknown key "option"; did you mean "options"?',
  ],
  ['json', '{\n  "release": "new"\n}', 'json:2: "release" takes a whole number'],
  ['json', '{\n  "transforms": [\n    "optional-unwarp"]}', 'json:3: there is no transform "optional-unwarp"'],
  ['json', '{\n  "release": 17,\n}', 'json:3: not valid JSON'],
  [
    'yaml',
    'transforms:\n  - name: tools/modernize.mjs\n    options: { newNam: x }',
    'yaml:2: modernize has no option "new-nam"; did you mean "new-name"?',
  ],
  ['yaml', 'release: 17\ninclude: [a\n', 'not valid YAML'],
  ['yaml', '- a', 'must be an object'],
])('a faulty %s config is named with its place (%#)', (extension, text, message) => {
  const { jvmshift } = project({ ...TRANSFORM, [`jvmshift.config.${extension}`]: text });
  expect(jvmshift(['--check'])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('the schema has the keys that the reader has', () => {
  expect(Object.keys(SCHEMA.properties).sort()).toEqual([...Object.keys(CONFIG_KEYS), 'transforms'].sort());
  expect(isValid({ exlude: [] })).toBe(false);
});

test('init writes a config that is valid and works, and overwrites none', () => {
  const { jvmshift, read } = project({ 'A.java': 'class A { Object a = new Integer(1); }' });
  expect(jvmshift(['init']).status).toBe(0);
  expect(isValid(JSON.parse(read('jvmshift.config.json')))).toBe(true);
  expect(jvmshift(['--check']).status).toBe(1);
  expect(jvmshift(['init'])).toMatchObject({ status: 2, stderr: expect.stringContaining('exists already') });
});
