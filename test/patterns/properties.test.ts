import fc from 'fast-check';
import { transformSource } from 'jvmshift';
import { expect, test } from 'vitest';
import { inFile, type Language } from './support.js';

const SETTINGS = { seed: 7, numRuns: 25 };
const gap = fc.constantFrom('', ' ', '  ', '\t', ' /* c */ ');
const comma = fc.tuple(gap, fc.constantFrom(',', ',\n', ', // c\n'), gap).map((parts) => parts.join(''));
const joined = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));

function programs(language: Language) {
  const isGroovy = language === 'groovy';
  const { expression } = fc.letrec<{ expression: string; call: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', '1', '"s"', ...(isGroovy ? ["'s'", '"$a"', '[k: 1]'] : [])),
      joined(tie('expression'), gap, ' + ', gap, tie('expression')),
      joined('(', gap, tie('expression'), ')'),
      tie('call'),
    ),
    call: fc.oneof(
      joined('f(', gap, tie('expression'), comma, tie('expression'), ')'),
      joined('l', gap, '.add(', tie('expression'), gap, ')', isGroovy ? fc.constantFrom('', ' { a }') : ''),
    ),
  }));
  const end = fc.constantFrom(';', ' ;', ...(isGroovy ? [''] : []));
  const simple = fc.oneof(
    joined(isGroovy ? fc.constantFrom('l.add a + ', 'x = ') : 'x = ', expression, end),
    joined(fc.constantFrom('final ', '@A ', ''), isGroovy ? 'def' : 'var', ' v = ', expression, end),
    joined('return ', expression, end),
  );
  const statement = fc.oneof(simple, joined('if', gap, '(', expression, ') {', gap, '\n\t', simple, ' // c\n}'));
  return fc
    .tuple(fc.array(statement, { minLength: 3, maxLength: 6 }), fc.constantFrom('\n', '\r\n'))
    .map(([statements, lineBreak]) => statements.join('\n').replaceAll('\n', lineBreak));
}

const PATTERNS = [
  '$L.add($X)',
  '$L.add $X',
  'f($$$ARGS)',
  'f($_, $X)',
  '$A + $B',
  "'s' + $B",
  'return $X;',
  'def $V = $X',
  'if ($C) { $$$BODY }',
  'x = $X; $$$REST',
];

test.each(['java', 'groovy'] as const)('in %s, rewriting a pattern to itself changes no byte', async (language) => {
  const matched = new Set<string>();
  const property = fc.asyncProperty(programs(language), async (program) => {
    const source = inFile(program, language);
    const transform = (file, { j }) => {
      const root = j(file.source);
      for (const pattern of PATTERNS) {
        if (root.match(pattern).replaceWith(pattern).replaceWith(String).size() > 0) matched.add(pattern);
      }
      return root.toSource();
    };
    expect(await transformSource(source, transform, { language })).toMatchObject({ output: source, findings: [] });
  });
  await fc.assert(property, SETTINGS);
  // In Java, 's' is a character.
  expect([...matched].sort()).toEqual(PATTERNS.filter((text) => language === 'groovy' || !text.includes("'")).sort());
});

test.each(['java', 'groovy'] as const)('in %s, a rewrite touches nothing outside its matches', async (language) => {
  const property = fc.asyncProperty(programs(language), async (program) => {
    const source = inFile(program, language);
    const outside: string[] = [];
    let offset = 0;
    const transform = (file, { j }) => {
      const matches = j(file.source).match('f($A, $B)');
      for (const { node } of matches) {
        if (node.start >= offset) outside.push(source.slice(offset, node.start));
        offset = Math.max(offset, node.end);
      }
      return matches.replaceWith('new G($B, $A)').toSource();
    };
    const { output } = await transformSource(source, transform, { language });
    const escaped = [...outside, source.slice(offset)].map((text) => text.replace(/[^\w\s]/g, '\\$&'));
    expect(output).toMatch(new RegExp(`^${escaped.join('(?:new G|f)\\([^]*\\)')}$`));
  });
  await fc.assert(property, SETTINGS);
});

test('a rewritten expression has the value of the original', async () => {
  const { sum } = fc.letrec<{ sum: string }>((tie) => ({
    sum: fc.oneof(
      { maxDepth: 4 },
      fc.integer({ min: -3, max: 9 }).map(String),
      joined(fc.constantFrom('sub(', 'mul('), tie('sum'), ', ', tie('sum'), ')'),
      joined('neg(', tie('sum'), ')'),
      joined(tie('sum'), fc.constantFrom(' - ', ' * '), tie('sum')),
      joined('(', tie('sum'), ' > 0 ? ', tie('sum'), ' : 2)'),
    ),
  }));
  const transform = (file, { j }) => {
    const root = j(file.source);
    const operators = {
      sub: ({ A }) => `${A[0]} - ${A[1]}`,
      mul: ({ A }) => `${A[0]} * ${A[1]}`,
      neg: ({ A }) => `-${A[0]}`,
    };
    return root
      .match('$F($$$A)')
      .replaceWith((match) => operators[match.F.text](match))
      .toSource();
  };
  const valueOf = (code: string) =>
    new Function('sub', 'mul', 'neg', `return 0 + (${code})`)(
      (a, b) => a - b,
      (a, b) => a * b,
      (a) => -a,
    );
  const property = fc.asyncProperty(sum, async (expression) => {
    const { output } = await transformSource(`int x = ${expression};`, transform);
    expect(output).not.toMatch(/sub|mul|neg/);
    expect(valueOf(output.slice('int x = '.length, -1))).toBe(valueOf(expression));
  });
  await fc.assert(property, { ...SETTINGS, numRuns: 100 });
});
