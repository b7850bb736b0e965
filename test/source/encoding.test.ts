import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decode, encodeLike } from '../../src/source/encoding.js';
import { Lines } from '../../src/source/lines.js';

const append = (bytes: Buffer, text: string, encoding?: string) => {
  const decoded = decode(bytes, encoding);
  return encodeLike(decoded.text + text, decoded, bytes);
};

test('any bytes without a mark come back as they were', () => {
  fc.assert(
    fc.property(fc.uint8Array({ min: 1, maxLength: 40 }), (tail) => {
      const bytes = Buffer.concat([Buffer.from('// '), tail]);
      expect(append(bytes, 'x')).toEqual(Buffer.concat([bytes, Buffer.from('x')]));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'])(
  '%s keeps its byte-order mark, which is no part of the text',
  (name) => {
    const bytes = iconv.encode('größe 語', name, { addBOM: true });
    expect(decode(bytes, 'koi8-r').text).toBe('größe 語');
    expect(append(bytes, '🚲')).toEqual(iconv.encode('größe 語🚲', name, { addBOM: true }));
  },
);

test('what the encoding cannot hold is escaped, and what it can is not', () => {
  expect(append(Buffer.from([0xe9]), ' € 語🚲')).toEqual(Buffer.from('\xe9 \x80 \\u8a9e\\ud83d\\udeb2', 'latin1'));
});

test('a character that cannot be escaped is refused with its line', () => {
  expect(() => append(Buffer.from([0xe9]), '\n\\語')).toThrow(expect.objectContaining({ line: 2 }));
});

test('bytes that are invalid in the named encoding are not written back as something else', () => {
  expect(() => append(Buffer.from([0x61, 0xe9]), 'x', 'utf-8')).toThrow(/not valid utf-8/);
});

test('UTF-16 without a mark is refused unless it is named', () => {
  const bytes = Buffer.from('class A {}', 'utf16le');
  expect(() => decode(bytes)).toThrow(/--encoding utf-16le/);
  expect(decode(bytes, 'utf-16le').text).toBe('class A {}');
});

test('each kind of line break ends a line and is told apart', () => {
  const lines = new Lines('a\r\nb\nc\rd');
  expect([0, 3, 5, 7].map((offset) => [lines.lineAt(offset), lines.lineBreakAt(offset)])).toEqual([
    [1, '\r\n'],
    [2, '\n'],
    [3, '\r'],
    [4, '\r'],
  ]);
});
