import { defineTransform, transformSource } from 'jvmshift';
import { expect, test } from 'vitest';
import { MethodBodies } from '../../src/syntax/method-bodies.js';

const SOURCE = `class A {
  /** ${'A long comment. '.repeat(100)} */
  A() { first(); }
  void one() { wanted(); }
  void two() { other("}"); }
  static class B { @Override public int three() throws X { return third(); } }
}`;

/** The calls in each tree that the transform is given. */
async function treesSeen(focus, act = () => undefined, settings = {}) {
  const seen = [];
  const transform = defineTransform({
    name: 'probe',
    verify: false,
    focus: () => focus,
    transform(file, { j }) {
      const root = j(file.source);
      const calls = root.node.descendants('method_invocation');
      seen.push(calls.map((call) => call.field('name').text).join(' '));
      act(calls.find(({ text }) => text === 'wanted()'));
      return root.toSource();
    },
  });
  return { ...(await transformSource(SOURCE, transform, settings)), seen };
}

const WHOLE = 'first wanted other third';
const report = (call) => call.report('found');

test('only constructors and the methods around the places have a body', async () => {
  expect((await treesSeen({ places: ['wanted'] })).seen).toEqual(['first wanted']);
  expect((await treesSeen({ places: [SOURCE.indexOf('three')] })).seen).toEqual(['first third']);
});

test('a place counts only in a method that has its words, and a file without a place is not parsed', async () => {
  expect((await treesSeen({ places: [['();', 'third']] })).seen).toEqual(['first third']);
  expect((await treesSeen({ places: [['wanted', 'other']] })).seen).toEqual([]);
});

test('without a focus, or without the filters, the tree is whole', async () => {
  expect((await treesSeen(undefined)).seen).toEqual([WHOLE]);
  expect((await treesSeen({ places: [] }, undefined, { prefilter: false })).seen).toEqual([WHOLE]);
});

test('a finding is made again in the whole tree, unless the transform is self-contained', async () => {
  const findings = [{ line: 4 }];
  expect(await treesSeen({ places: ['wanted'] }, report)).toMatchObject({ seen: ['first wanted', WHOLE], findings });
  const selfContained = { places: ['wanted'], isSelfContained: true };
  expect(await treesSeen(selfContained, report)).toMatchObject({ seen: ['first wanted'], findings });
});

test('an edit is always made again in the whole tree', async () => {
  const result = await treesSeen({ places: ['wanted'], isSelfContained: true }, (call) => call.replaceWith('done()'));
  expect(result.seen).toEqual(['first wanted', WHOLE]);
  expect(result.rewrites).toHaveLength(1);
});

test.each(['class A { void f() { g(); }', 'class A { void f() { g(); } } }'])(
  'where the braces do not pair up, all is parsed: %s',
  (source) => expect(new MethodBodies(source).partsWith(new Set())).toEqual([{ start: 0, end: source.length }]),
);
