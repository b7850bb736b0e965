import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { transformSource } from 'jvmshift';
import { checkCase, defineTest } from 'jvmshift/testing';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { COMPUTATION_KEYS } from '../../src/patterns/rules/read-computations.js';
import { project } from '../support/project.js';

const schema = JSON.parse(readFileSync('schemas/rule.schema.json', 'utf8'));
const fitsSchema = new Ajv2020({ allowUnionTypes: true }).compile(schema);
const ruleFile = (yaml: string) => project({ 'rule.yaml': yaml }).path('rule.yaml');

const FORMAT = `pattern: say($S)
compute:
  FORMAT: { content: $S, placeholder: '%s', replace: '%', with: '%%' }
  VALUES: { values: $S }
replacement: printf($FORMAT, $$$VALUES)`;
const inMethod = (code: string) => `class A { void f(int a, int b) { ${code}; } }`;

const RULES = {
  'keeps the precedence of code that goes into a text, and of that text': {
    rule: "pattern: next($X)\ncompute: { Y: { text: '$X + 1' } }\nreplacement: wrap($Y, $Y * 2)",
    input: 'next(a << 1)\nnext(a.b())',
    output: 'wrap((a << 1) + 1, ((a << 1) + 1) * 2)\nwrap(a.b() + 1, (a.b() + 1) * 2)',
  },
  'replaces by a regular expression in a name': {
    rule: `pattern: $A.$M()\nwhere: { M: { regex: ^fetch } }\nreplacement: $A.$NAME\nmessage: use $NAME
compute: { NAME: { text: $M, replace: '^fetch(.*)', with: $1, case: lower-first } }`,
    input: 'cart.fetchTotalPrice()',
    output: 'cart.totalPrice',
  },
  'uses an earlier variable, also in a longer name and in a message': {
    rule: `pattern: read($S)\nmessage: call get$NAME for $KEY
compute: { KEY: { content: $S }, NAME: { text: $KEY, case: upper-first } }`,
    input: "read('size')",
    findings: ['call getSize for size'],
  },
  'escapes text as a literal and within one': {
    rule: `pattern: f($S)\ncompute: { T: { content: $S, case: lower } }\nreplacement: g($T, '<$T>')`,
    input: `f("It's \\$5\\n")`,
    output: `g("it's \\$5\\n", '<it\\'s \\$5\\n>')`,
  },
  'takes an interpolated string apart': {
    rule: FORMAT,
    input: 'say("$a.b is ${c + 1}%" + d)',
    output: 'printf("%s is %s%%%s", a.b, c + 1, d)',
  },
  'drops the comma before an empty list': { rule: FORMAT, input: "say('a' + /b/)", output: "printf('ab')" },
  'keeps a sum before the first literal whole': {
    rule: FORMAT,
    language: 'java',
    input: inMethod('say(a + b + "=" + a + b)'),
    output: inMethod('printf("%s=%s%s", a + b, a, b)'),
  },
  'rewrites a match among the values': {
    rule: FORMAT,
    input: "say('a' + say('b' + c))",
    output: "printf('a%s', printf('b%s', c))",
  },
  'leaves what is no concatenation': {
    rule: FORMAT,
    input: `say(text)\nsay(list + 'a')\nsay("\${-> late}")`,
    findings: Array(3).fill('not rewritten: $S is neither a string literal nor a concatenation with one'),
  },
  'loses no comment': { rule: FORMAT, input: "say('a' /* why */ + b)", findings: ['not rewritten'] },
  'needs a placeholder for a value': {
    rule: 'pattern: f($S)\ncompute: { T: { content: $S } }\nreplacement: g($T)',
    input: 'f("a$b")',
    findings: ['$S is not a constant string'],
  },
  'leaves content that reads as one of its variables': {
    rule: FORMAT,
    language: 'java',
    input: inMethod('say("$S" + a)'),
    findings: ['the computed text holds $S'],
  },
  'leaves only the match whose computed text is no code': {
    rule: 'pattern: get($S)\ncompute: { T: { content: $S, as: code } }\nreplacement: this.$T',
    input: "get('a')\nget('a)')",
    output: "this.a\nget('a)')",
    findings: ['the computed replacement is not valid code: this.a)'],
  },
  'removes the imports that are no longer needed': {
    rule: `pattern: Lists.newArrayList()\nreplacement: new ArrayList<>()\nimports: java.util.ArrayList
removeImports: [a.Lists, a.Sets, static java.lang.Math.*]`,
    language: 'java',
    input: `import a.Lists;\nimport a.Sets;\nimport static java.lang.Math.*;\n\nclass A { Sets s; Object l = Lists.newArrayList(); }`,
    output: `import a.Sets;\nimport java.util.ArrayList;\n\nclass A { Sets s; Object l = new ArrayList<>(); }`,
  },
  'removes no import where it rewrites nothing': {
    rule: 'pattern: f($X)\nreplacement: g()\nremoveImports: a.B',
    input: 'import a.B\nf(1 /* why */ + 2)',
    findings: ['not rewritten'],
  },
};

test.each(Object.entries(RULES))('a rule %s', async (_, { rule, ...testCase }) => {
  await checkCase(ruleFile(rule), { language: 'groovy', ...testCase });
  expect(fitsSchema(parse(rule))).toBe(true);
});

test.each([
  ['compute: { T: { text: $Y } }', ':3: "T" uses $Y, which the pattern does not capture'],
  ['compute: { X: { text: a } }', ':3: $X is captured by the pattern'],
  ['compute: { t: { text: a } }', ':3: "t" is no name for a variable'],
  ['compute: { T: { text: a, content: $X } }', ':3: "T" needs one of'],
  ['compute: { T: { text: a, replace: b } }', ':3: "replace" needs "with"'],
  ['compute: { T: { text: a, replace: (, with: b } }', ':3: Invalid regular expression'],
  ['compute: { T: { content: f($X) } }', ':3: "content" takes one variable'],
  ['compute: { T: { values: $X } }\nreplacement: g($T)', ':4: the replacement uses $T'],
  ['removeImports: a.B', ':3: "removeImports" needs a "replacement"'],
  ['replacement: g()\nremoveImports: B', ':4: "B" is no import'],
])('%j is refused', async (more, error) => {
  await expect(transformSource('', ruleFile(`pattern: f($X)\nmessage: m\n${more}`))).rejects.toThrow(error);
});

test('the schema has the keys of a computation', () => {
  expect(Object.keys(schema.$defs.computation.properties)).toEqual(COMPUTATION_KEYS);
});

describe('the example', () => defineTest('examples/transforms/log-placeholders.yaml'));
