import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { needsParentheses } from '../../src/syntax/expressions.js';
import { languageOf } from '../../src/syntax/language.js';
import { commentText, integerValue, stringLiteral, stringValue } from '../../src/syntax/literals.js';
import { startParser } from '../../src/syntax/parser.js';
import { parse, withTree } from '../../src/syntax/tree.js';

beforeAll(startParser);

const valueIn = (tree) => tree.root.descendants('variable_declarator')[0].field('value');
const withValue = (code, language, read) => withTree(`Object x = ${code};`, language, (tree) => read(valueIn(tree)));

test('a node is one object however it is reached', () => {
  withTree('class A { int f() { return g(g(1)); } } // g', 'java', ({ root }) => {
    const [outer, inner] = root.descendants('method_invocation');
    expect(inner.closest('method_invocation')).toBe(outer);
    expect(root.occurrences('g').map((name) => name.parent)).toEqual([outer, inner]);
    expect(outer.field('name').fieldName).toBe('name');
  });
});

test('a node of a freed tree throws instead of reading freed memory', () => {
  const tree = parse('class A { }', 'java');
  tree.dispose();
  expect(() => tree.root.children).toThrow(/after its file was done/);
});

test.each(['\r', '\r\n'])('a line comment ends before %j', (lineBreak) => {
  withTree(`// one${lineBreak}class A { }`, 'java', ({ root }) => {
    expect(root.children.map((node) => [node.text, node.line])).toEqual([
      ['// one', 1],
      ['class A { }', 2],
    ]);
  });
});

test.each([
  ['java', 'class A {\n  int a = 1;\n  int b = ) 2;\n}\n', 3],
  ['java', 'class A {\n  void f() {\n    g()\n  }\n}\n', 3],
  ['groovy', 'def a = 1\ndef b = ) 3\nprintln a\n', 2],
])('a syntax error in %s has its line', (language, source, line) => {
  expect(withTree(source, language, (tree) => tree.error?.line)).toBe(line);
});

test('deep nesting is refused, but brackets in strings and comments do not count', () => {
  const brackets = '('.repeat(600);
  expect(() => parse(`int a =\n${brackets}1${')'.repeat(600)};`, 'java')).toThrow(/nesting limit of 500/);
  expect(withTree(`String a = "${brackets}"; // ${brackets}`, 'java', (tree) => tree.error)).toBeUndefined();
});

test.each([
  ['java', '"'],
  ['groovy', '"'],
  ['groovy', "'"],
])('any text survives as a %s literal in %s', (language, quote) => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...'\\"\'$\n{}u0'), fc.string({ unit: 'binary', maxLength: 1 })),
  });
  fc.assert(
    fc.property(text, (value) => withValue(stringLiteral(value, language, quote), language, stringValue) === value),
    { seed: 2, numRuns: 200 },
  );
});

test.each([
  ['java', '"""\n    a\n      b\\\n    c\n    """', 'a\n  bc\n'],
  ['groovy', '/a\\/\\d/', 'a/\\d'],
  ['groovy', '"a${b}"', undefined],
])('the %s literal %j has the value %j', (language, code, value) => {
  expect(withValue(code, language, stringValue)).toBe(value);
});

test('integers are read in every radix', () => {
  expect(['0x1F', '0b11', '017', '1_000L', '-2', '0'].map((code) => withValue(code, 'java', integerValue))).toEqual([
    31, 3, 15, 1000, -2, 0,
  ]);
});

test('text in a comment cannot end it', () => {
  expect(commentText('a */ b\n\\u000a c')).toBe('a * / b \\ u000a c');
});

test.each([
  ['java', 'a + b', 'HOLE * 2', true],
  ['java', 'a * b', 'HOLE + 2', false],
  ['java', 'a - b', '2 - HOLE', true],
  ['java', '(T) a', 'HOLE.f()', true],
  ['java', 'a ? b : c', 'f(HOLE)', false],
  ['java', '-a', '(Integer) HOLE', true],
  ['groovy', 'a ?: b', 'HOLE + 1', true],
  ['groovy', 'f 1', 'g(2, HOLE)', true],
])('in %s, %s in %s needs parentheses: %s', (language, inner, outer, needed) => {
  const verdict = withValue(inner, language, (expression) =>
    withValue(outer, language, (context) => needsParentheses(expression, context.occurrences('HOLE')[0])),
  );
  expect(verdict).toBe(needed);
});

test('a name tells the language', () => {
  const groovy = [
    'a.groovy',
    'a.gvy',
    'a.gy',
    'a.gsh',
    'b/build.gradle',
    'Jenkinsfile',
    'Jenkinsfile.prod',
    'ci.jenkinsfile',
  ];
  expect(groovy.map(languageOf)).toEqual(groovy.map(() => 'groovy'));
  expect(['A.java', 'Jenkinsfile.md', 'build.gradle.kts'].map(languageOf)).toEqual(['java', undefined, undefined]);
});
