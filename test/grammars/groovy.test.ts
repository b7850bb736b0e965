import { expect, test } from 'vitest';
import type { Node } from 'web-tree-sitter';
import { corpusOf } from './corpus.js';
import { parserOf } from './parse.js';

const parse = await parserOf('groovy');

const textsOf = (source: string, type: string) =>
  parse(source, (root) => root.descendantsOfType(type).map((node) => node.text));

const shapeOf = (source: string) => parse(source, (root) => String(root).replace(/ \((line|block)_comment\)/g, ''));

function tokenEnds(root: Node): number[] {
  const nodes = [root];
  for (const node of nodes) if (node.type !== 'string_literal') nodes.push(...node.children);
  const code = nodes.filter((node) => node !== root && !node.isExtra && node.type !== 'shebang');
  return [...new Set(code.map((node) => node.endIndex))];
}

test('a statement has its semicolon, but not the comment or line end after it', () => {
  expect(textsOf('a() // one\nb(); /* two */\n{ c }', 'expression_statement')).toEqual(['a()', 'b();', 'c']);
});

test("a command's arguments start at the first one", () => {
  expect(textsOf('f /* why */ 1,\n  2 // end', 'argument_list')).toEqual(['1,\n  2']);
});

test.each([
  ['a.@b = 1', 'assignment_expression', 'operator', '='],
  ['a ?[b] : c', 'ternary_expression', 'consequence', '[b]'],
  ['take a.b() from c', 'method_invocation', 'name', 'from'],
  ['a?.b 1', 'method_invocation', 'operator', '?.'],
  ['for (i, x in xs) { }', 'enhanced_for_statement', 'name', 'x'],
  ['f { a = 1 -> }', 'closure', 'parameters', 'a = 1 ->'],
  ['"$a.b.c"', 'field_access', 'field', 'c'],
  ['class A { private String f() { } }', 'method_declaration', 'type', 'String'],
])('in %j, the %s has the %s %j', (source, type, field, text) => {
  const found = parse(source, (root) =>
    root
      .descendantsOfType(type)[0]!
      .childrenForFieldName(field)
      .map((node) => node.text),
  );
  expect(found).toEqual([text]);
});

test('a comment after any token leaves the tree as it is', () => {
  // In these, the text around the tokens decides.
  const sensitive = /right after a question mark|only its comma reveals|escaped delimiter|Division/;
  const examples = corpusOf('groovy').filter(({ name, tree }) => tree && !sensitive.test(name));
  const changed = examples.flatMap(({ source }) => {
    const shape = shapeOf(source);
    return parse(source, tokenEnds)
      .map((end) => `${source.slice(0, end)} /* , -> { */${source.slice(end)}`)
      .filter((commented) => shapeOf(commented) !== shape);
  });
  expect(changed).toEqual([]);
});

test.each([
  ['a concatenation', `x = ${'a + '.repeat(20_000)}a`],
  ['a chain of calls', `a${'\n  .b()'.repeat(20_000)}`],
  ['a chain of else-ifs', `if (a) b${'\nelse if (a) b'.repeat(5_000)}`],
  ['a nest of classes', `${'class A { '.repeat(300)}${'}'.repeat(300)}`],
])('parses %s of great length', (_, source) => {
  expect(parse(source, (root) => root.hasError)).toBe(false);
});

test('keeps a syntax error to its own line', () => {
  const source = 'def a(o) { o.get() }\ndef b = ) 3\ndef c() { 1 }\n';
  const rows = parse(source, (root) =>
    root.descendantsOfType('ERROR').flatMap((node) => [node.startPosition.row, node.endPosition.row]),
  );
  expect(new Set(rows)).toEqual(new Set([1]));
});
