import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { transformSource } from 'jvmshift';
import { checkCase } from 'jvmshift/testing';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { EXAMPLE_KEYS } from '../../src/runner/loading/examples.js';
import { RULE_KEYS } from '../../src/runner/loading/read-rule.js';
import { project } from '../support/project.js';

const schema = JSON.parse(readFileSync('schemas/rule.schema.json', 'utf8'));
const fitsSchema = new Ajv2020({ allowUnionTypes: true }).compile(schema);

function ruleFile(yaml: string) {
  return project({ 'rule.yaml': yaml }).path('rule.yaml');
}

/** Findings are told by their line in the input. */
const RULES = {
  'reports with the captured code': {
    rule: 'pattern: sleep($N)\nmessage: do not sleep for $N',
    input: 'sleep 5',
    findings: ['do not sleep for 5'],
  },
  'replaces and imports': {
    rule: 'pattern: $A.equals($B)\nwhere: { A: String }\nreplacement: Objects.equals($A, $B)\nimports: java.util.Objects',
    language: 'java',
    input: 'package p;\n\nclass A { boolean f(String a, A b) { return a.equals(b) && b.equals(a); } }',
    output:
      'package p;\n\nimport java.util.Objects;\n\nclass A { boolean f(String a, A b) { return Objects.equals(a, b) && b.equals(a); } }',
  },
  'qualifies a name that is taken': {
    rule: 'pattern: top($A)\nreplacement: Optional.of(max($A, 0))\nimports: [java.util.Optional, static java.lang.Math.max]',
    language: 'java',
    input: 'import a.Optional;\nclass A { Object max() { return top(1); } }',
    output: 'import a.Optional;\nclass A { Object max() { return java.util.Optional.of(Math.max(1, 0)); } }',
  },
  'is uncertain about an unknown type': {
    rule: 'pattern: $A.trim()\nwhere: { $A: String }\nreplacement: $A.strip()',
    input: 'def f(a) { a.trim() }',
    findings: [{ certain: false }],
  },
  'is uncertain about the negation of an unknown type': {
    rule: 'pattern: f($A)\nwhere: { A: { not: { type: String } } }\nmessage: m',
    input: 'def g(a) { f(a) }\nf("")\nf(1)',
    findings: [
      { line: 1, certain: false },
      { line: 3, certain: true },
    ],
  },
  'shares variables with what it is inside': {
    rule: 'pattern: $L.remove($_)\ninside: $L.each { $$$B }\nmessage: m',
    input: 'a.each { if (it) a.remove(it) }\na.each { b.remove(it) }\na.remove(1)',
    findings: [{ line: 1 }],
  },
  'may be inside a run': {
    rule: 'pattern: sleep($_)\ninside: $L.lock(); $$$B $L.unlock();\nmessage: m',
    input: 'l.lock()\nsleep 1\nl.unlock()\nsleep 2',
    findings: [{ line: 2 }],
  },
  'tries all that it has': {
    rule: 'kind: method_declaration\nhas: log($X)\nwhere: { X: { regex: secret } }\nmessage: logs $X',
    input: 'def f() { log a; log secret }\ndef g() { log a }',
    findings: [{ line: 1, message: 'logs secret' }],
  },
  negates: {
    rule: 'pattern: open($_)\nnot: { inside: { kind: [try_statement, try_with_resources_statement] } }\nmessage: m',
    input: 'try { open 1 } finally { }\nopen 2',
    findings: [{ line: 2 }],
  },
  'replaces each of several patterns': {
    rule: 'any:\n  - $C.size() == 0\n  - $C.size() < 1\nreplacement: $C.isEmpty()',
    input: 'f(a.size() == 0, b.size() < 1)',
    output: 'f(a.isEmpty(), b.isEmpty())',
  },
  'replaces runs that do not overlap': {
    rule: 'all: [ "a(); a();" ]\nreplacement: twice()',
    input: 'a()\na()\na()',
    output: 'twice()\na()',
  },
  'replaces a node of a kind': {
    rule: 'kind: decimal_integer_literal\nregex: ^86400$\nreplacement: 24 * 3600',
    input: 'x = 1 / 86400 + 864001',
    output: 'x = 1 / (24 * 3600) + 864001',
  },
  'finds the calls of a method': {
    rule: 'method: java.util.Collection add(..)\nmessage: m',
    language: 'java',
    input: 'class A { void add(java.util.List<A> l) {\nl.add(this);\nadd(l); } }',
    findings: [{ line: 2 }],
  },
  'keeps to its languages': { rule: 'languages: java\npattern: f()\nmessage: m', input: 'f()' },
  removes: { rule: "pattern: debug($$$)\nreplacement: ''", input: 'a()\ndebug 1\nb()', output: 'a()\nb()' },
};

describe('a rule', () => {
  test.each(Object.entries(RULES))('%s', async (_, { rule, ...testCase }) => {
    await checkCase(ruleFile(rule), { language: 'groovy', ...testCase });
    expect(fitsSchema(parse(rule))).toBe(true);
  });

  // This class does not exist, so asking about it stops the run.
  const failing = '{ where: { X: java.util.Missing } }';
  test.each([
    [`all: [ { regex: other }, ${failing} ]`, 0],
    [`any: [ { regex: f }, ${failing} ]`, 1],
  ])('evaluates %s lazily', async (conditions, count) => {
    const run = (more: string) =>
      transformSource('f("")', ruleFile(`pattern: f($X)\nmessage: m\n${more}`), { language: 'groovy' });
    expect((await run(conditions)).findings).toHaveLength(count);
    await expect(run(`all: ${failing}`)).rejects.toThrow('java.util.Missing');
  });
});

describe('a faulty rule is refused with its file and line', () => {
  const base = 'pattern: f($X)\nmessage: m\n';
  const refusal = (rule: string) => transformSource('', ruleFile(rule)).then(() => '', String);

  test.each([
    [`${base}replacment: g()`, ':3: unknown key "replacment"; did you mean "replacement"?'],
    [`${base}not:\n  insde: g()`, ':4: unknown key "insde"'],
    [`${base}languages: [java, kotlin]`, ':3: an item of "languages" takes java or groovy'],
    [`${base}has: {}`, ':3: "has" holds no condition'],
    [`${base}any: []`, ':3: "any" is an empty list'],
    [`${base}where: [X]`, ':3: "where" takes keys and values'],
    [`${base}replacement:`, ':3: "replacement" takes text'],
    [`${base}imports: [a.B]`, ':3: "imports" needs a "replacement"'],
    [`${base}replacement: B.f()\nimports: [a.*]`, ':4: "a.*" cannot be imported'],
    [`${base}examples:\n  - after: x`, ':4: an example needs "before"'],
    ['pattern: [a]\nmessage: m', ':1: "pattern" takes text; put code that starts with a bracket in quotes'],
    ['pattern: f()', ':1: a rule needs a "message", a "replacement" or both'],
    ['regex: a\nmessage: m', ':1: a rule needs a "pattern", "kind" or "method"'],
    ['- a', ':1: a rule takes keys and values'],
  ])('as by the schema: %j', async (rule, error) => {
    expect(await refusal(rule)).toContain(`rule.yaml${error}`);
    expect(fitsSchema(parse(rule))).toBe(false);
  });

  test.each([
    ['message: m\npattern: f($X', ':2: the pattern `f($X` does not parse'],
    [`${base}inside:\n  kind: method_declaraton`, ':4: there is no node type "method_declaraton"; did you mean'],
    [`${base}where:\n  Y: String`, ':4: "where" uses $Y'],
    [`${base}replacement: g($Y)`, ':3: the replacement uses $Y'],
    ['any: [f($X), g()]\nreplacement: h($X)', ':2: the replacement uses $X'],
    [`${base}replacement: g()\nimports: a.B`, ':4: a.B is to be imported, but the replacement does not use B'],
    [`${base}regex: (`, ':3: Invalid regular expression'],
    [`${base}method: add`, ':3: "add" is not a method pattern'],
    [`${base}replacement: !$X.g()`, ':3: not valid YAML'],
    ['message: m\npattern: a ? b : c', ':2: not valid YAML'],
    [`${base}---\n${base}`, ':3: a file holds one rule'],
    [`${base}not: &a { not: *a }`, ':3: this is nested too deeply'],
  ])('beyond the schema: %j', async (rule, error) => {
    expect(await refusal(rule)).toContain(`rule.yaml${error}`);
  });
});

test('the schema has the keys that the loader takes', () => {
  const keys = [schema.properties, schema.$defs.conditions.properties].flatMap(Object.keys);
  expect(keys.sort()).toEqual([...RULE_KEYS].sort());
  expect(Object.keys(schema.$defs.example.properties)).toEqual(EXAMPLE_KEYS);
});
