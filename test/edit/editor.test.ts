import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Editor } from '../../src/edit/editor.js';
import { editsBetween } from '../../src/runner/results/text-changes.js';
import { applyEdits } from '../../src/edit/edit.js';
import { Lines } from '../../src/source/lines.js';

const editorOf = (text, isProtected?) => new Editor(new Lines(text), isProtected);

test('edits in any order never touch text outside their ranges', () => {
  const pieces = fc.array(fc.tuple(fc.string({ minLength: 1 }), fc.string(), fc.string(), fc.nat()), { maxLength: 8 });
  fc.assert(
    fc.property(pieces, (parts) => {
      let source = '';
      const edits = parts.map(([kept, old, text, order]) => {
        source += kept + old;
        return { start: source.length - old.length, end: source.length, text, order };
      });
      const editor = editorOf(source);
      for (const edit of edits.sort((a, b) => a.order - b.order)) editor.replace(edit, edit.text);
      expect(editor.render()).toBe(parts.map(([kept, , text]) => kept + text).join(''));
    }),
    { seed: 3, numRuns: 300 },
  );
});

test('overlapping edits are an error that names both', () => {
  const editor = editorOf('one two\nthree');
  editor.replace({ start: 0, end: 7 }, 'A');
  expect(() => editor.replace({ start: 4, end: 13 }, 'B')).toThrow(/"one two" with "A" at 1:1, and .* with "B" at 1:5/);
  expect(editor.render()).toBe('A\nthree');
});

test('the same edit twice is one edit', () => {
  const editor = editorOf('one two');
  editor.replace({ start: 0, end: 3 }, '1');
  editor.replace({ start: 0, end: 3 }, '1');
  expect([editor.render(), editor.changes.length]).toEqual(['1 two', 1]);
});

test('a replacement takes in the edits whose text it has read, and they become one change', () => {
  const editor = editorOf('f(a)');
  editor.replace({ start: 2, end: 3 }, 'b');
  editor.replace({ start: 0, end: 4 }, `g(${editor.textOf({ start: 2, end: 3 })})`);
  expect([editor.render(), editor.changes.length, editor.render([])]).toEqual(['g(b)', 1, 'f(a)']);
});

test('a change that touches a protected range is dropped whole, with its deferred requests', () => {
  const editor = editorOf('a b c', ({ start }) => start === 4);
  editor.change({ start: 0, end: 1 }, undefined, () => {
    editor.replace({ start: 0, end: 1 }, 'A');
    editor.later({ start: 0, end: 1 }, () => [{ start: 0, end: 0, text: 'import ' }], null);
    editor.replace({ start: 4, end: 5 }, 'C');
  });
  editor.replace({ start: 2, end: 3 }, 'B');
  expect(editor.render()).toBe('a B c');
});

test('the edits found between two texts turn the one into the other', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '\r\n'), maxLength: 30 });
  fc.assert(
    fc.property(text, text, (before, after) => applyEdits(before, editsBetween(before, after)) === after),
    { seed: 4, numRuns: 500 },
  );
});
