import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { applyEdits } from '../../src/edit/edit.js';
import { ignoreEdits } from '../../src/lsp/checker/ignore-comment.js';
import { Positions } from '../../src/lsp/positions.js';
import { editsBetween } from '../../src/runner/results/text-changes.js';
import { startParser } from '../../src/syntax/parser.js';

test('an editor that applies the edits gets the new text, and no edit splits a CRLF or a surrogate pair', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\r\n', '\n', '😀', '😁', '🨀'), maxLength: 12 });
  const property = fc.property(text, text, fc.constantFrom('', '\uFEFF'), (before, after, mark) => {
    const positions = new Positions(mark + before);
    const edits = editsBetween(before, after).map((edit) => positions.textEditOf(edit));
    const document = TextDocument.create('file:///A.java', 'java', 0, mark + before);
    expect(TextDocument.applyEdits(document, edits)).toBe(mark + after);
    for (const { range, newText } of edits)
      for (const part of [newText, document.getText(range)]) expect(part).not.toMatch(/\p{Surrogate}|\r$/u);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

describe('an ignore comment', () => {
  beforeAll(startParser);

  function ignoring(path: string, text: string) {
    const start = text.indexOf('old()');
    const found = { start, end: start + 5, entry: 'r', transform: 'r', message: '', kind: 'certain' } as const;
    return applyEdits(text, ignoreEdits({ path, text, found }));
  }

  test.each([
    ['goes above the line', 'A.groovy', 'if (a) {\r\n§\told()\r\n}', '\t// jvmshift-ignore r\r\n'],
    ['joins one for another transform', 'A.groovy', '// jvmshift-ignore s\n§old()', '// jvmshift-ignore r\n'],
    ['stays out of a text block', 'A.java', 'class A { String s = """\n  a""" + old();§\n}', ' // jvmshift-ignore r'],
    ['stays below a shebang', 'A.groovy', '#!/bin/groovy\n§old()', '// jvmshift-ignore r\n'],
    ['is not offered inside a string', 'A.groovy', 'def s = """\n${old()}§\n"""', ''],
  ])('%s', (_, path, marked, inserted) => {
    expect(ignoring(path, marked.replace('§', ''))).toBe(marked.replace('§', inserted));
  });
});
