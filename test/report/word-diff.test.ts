import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textDiff } from '../../src/report/diff.js';
import { colouredDiff } from '../../src/report/terminal-diff.js';
import { paletteOf } from '../../src/report/terminal.js';
import { linePairs } from '../../src/report/word-diff.js';

const PLAIN = paletteOf(false);

/** The lines of a diff's hunks, with brackets for the marks. */
function markedLines(before: string, after: string) {
  const style = { palette: { ...PLAIN, inverse: (text: string) => `[${text}]` }, marksWords: true };
  return colouredDiff(textDiff({ path: 'A.java', before, after }), style)
    .split('\n')
    .filter((line, index) => index > 2 && /^[-+]/.test(line));
}

test.each([
  ['a name', 'import javax.a.B;\n', 'import jakarta.a.B;\n', ['-import [javax].a.B;', '+import [jakarta].a.B;']],
  [
    'words in a row',
    'a final int count;\n',
    'a static long count;\n',
    ['-a [final int] count;', '+a [static long] count;'],
  ],
  [
    'a package',
    'import org.old.shop.model.Cart;\n',
    'import com.acme.model.Cart;\n',
    ['-import [org.old.shop].model.Cart;', '+import [com.acme].model.Cart;'],
  ],
  [
    'most of a line',
    'package org.springframework.samples.petclinic;\n',
    'package com.acme.clinic;\n',
    ['-package [org.springframework.samples.petclinic];', '+package [com.acme.clinic];'],
  ],
  ['indentation', '  run();\r\n', '\trun();\r\n', ['-[  ]run();', '+[\t]run();']],
  ['less indentation', '    run();\n', '  run();\n', ['-  [  ]run();', '+  run();']],
  ['astral characters', 'say("😀", größe);\n', 'say("😁", größe);\n', ['-say("[😀]", größe);', '+say("[😁]", größe);']],
  ['control characters', 'say(\x1b);\n', 'say(\x07);\n', ['-say([\\u001b]);', '+say([\\u0007]);']],
  ['a last line without a line end', 'call(old)', 'call(fresh)', ['-call([old])', '+call([fresh])']],
  ['lines that look like headers', '-- counter;\n', '++ counter;\n', ['-[--] counter;', '+[++] counter;']],
  ['lines that have little in common', 'first();\n', 'int second = 2;\n', ['-first();', '+int second = 2;']],
  [
    'a line that follows a new and similar one',
    'import javax.a.Table;\n',
    'import jakarta.a.Id;\nimport jakarta.a.Table;\n',
    ['-import [javax].a.Table;', '+import jakarta.a.Id;', '+import [jakarta].a.Table;'],
  ],
])('the changed words of %s', (_, before, after, expected) => {
  expect(markedLines(before, after)).toEqual(expected);
});

test('in a long block, lines pair by position', () => {
  const block = (name: string) => Array.from({ length: 500 }, (_, index) => `${name}(argument${index});`);
  const pairs = linePairs(block('old'), block('fresh'));
  expect(pairs).toHaveLength(500);
  expect(pairs[499]).toEqual({
    oldIndex: 499,
    newIndex: 499,
    removed: [{ start: 0, end: 3 }],
    added: [{ start: 0, end: 5 }],
  });
});

test('marks and colours add nothing to a diff and take nothing from it', () => {
  const text = fc.string({
    unit: fc.constantFrom('name', 'other', ' ', '(', '-', '+', '\\', '😀', '\n'),
    maxLength: 30,
  });
  const style = { palette: paletteOf(true), marksWords: true };
  fc.assert(
    fc.property(text, text, (before, after) => {
      const diff = textDiff({ path: 'f', before, after });
      expect(stripVTControlCharacters(colouredDiff(diff, style))).toBe(diff);
    }),
    { seed: 7, numRuns: 300 },
  );
});
