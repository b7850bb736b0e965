import { describe, expect, test } from 'vitest';
import { GRAMMARS } from '../../scripts/grammar-fingerprint.mjs';
import { corpusOf } from './corpus.js';
import { parserOf } from './parse.js';

describe.each(GRAMMARS)('the %s corpus', async (language) => {
  const parse = await parserOf(language);
  const examples = corpusOf(language);
  const valid = examples.filter(({ tree }) => tree !== null);

  test.each(valid)('$name', ({ source, tree }) => {
    expect(parse(source, String)).toBe(tree);
  });

  test.each(examples.filter(({ tree }) => tree === null))('$name is an error', ({ source }) => {
    expect(parse(source, (root) => root.hasError)).toBe(true);
  });

  test('gives the same trees with CRLF line ends', () => {
    const trees = valid.map(({ source }) => parse(source.replaceAll('\n', '\r\n'), String));
    expect(trees).toEqual(valid.map(({ tree }) => tree));
  });

  test('has no node that starts or ends with a space, a line end or a comment', () => {
    const padded = valid.flatMap(({ source }) =>
      parse(source, (root) => {
        const nodes = [...root.namedChildren];
        for (const node of nodes) nodes.push(...node.namedChildren);
        return nodes
          .filter((node) => node.type !== 'string_fragment')
          .filter((node) => node.text !== node.text.trim() || node.firstChild?.isExtra || node.lastChild?.isExtra)
          .map((node) => `${node.type}: ${node.text}`);
      }),
    );
    expect(padded).toEqual([]);
  });
});
