import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blankCommentsAndStrings, commentsAndStrings } from '../../src/syntax/lexer.js';

test.each([
  ['java', `a /* " */ '"' "/*" // '\nb`, `a         """ """"     \nb`],
  ['java', '"""\n\\""" """ + "${" + a + "}"', '"""""""""""" + """" + a + """'],
  ['java', 'a /* never closed', 'a                '],
  ['groovy', '"a${ f("}") /**/ }b" + c', '""${ f(""")      }"" + c'],
  ['groovy', 'a / b / c; f(a) / 2 / a++ / "x" / 1', 'a / b / c; f(a) / 2 / a++ / """ / 1'],
  ['groovy', "return /'/ + $/a$/$b/$", 'return """ + """""""""'],
  ['groovy', 'f(a\n/ b\n/ c)\n/d/', 'f(a\n/ b\n/ c)\n"""'],
  ['groovy', "#!/bin/groovy\n'''a'''' + b", '             \n"""""""" + b'],
  ['either', '"${" + $X + "}" + f(/a/)', '"""" + $X + """ + f(""")'],
] as const)('in %s, the code of %j is %j', (dialect, text, code) => {
  expect(blankCommentsAndStrings(text, dialect)).toBe(code);
});

test('in any text, the ranges ascend and do not overlap', () => {
  const text = fc.array(fc.constantFrom(...`"'/*$\\{}()\n a`, '"""', '${')).map((parts) => parts.join(''));
  const property = fc.property(text, fc.constantFrom('java', 'groovy', 'either'), (source, dialect) => {
    const offsets = [...commentsAndStrings(source, dialect).flatMap(({ start, end }) => [start, end]), source.length];
    expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
