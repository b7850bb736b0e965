import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memorySourceSet } from '../../src/source/source-set.js';
import { share, targetsIn } from '../../src/runner/threads/shared-targets.js';
import { resultTablesFor, sharedParts } from '../../src/runner/threads/shared-tasks.js';
import { Catalog } from '../../src/project/catalog.js';
import { at, projectOf } from '../project/support.js';

test('a worker sees the targets as they were', () => {
  const name = fc.string({ unit: fc.constantFrom(...'a/.é😀\n'), minLength: 1 });
  const target = fc
    .tuple(name, fc.option(name), fc.constantFrom('java', 'groovy'))
    .map(([path, elsewhere, language]) => ({ path, absolutePath: elsewhere ?? `/top/${path}`, language }));
  const property = fc.property(fc.array(target), (targets) => {
    const seen = targetsIn(structuredClone(share(targets)));
    expect([[...seen], seen.at(0), seen.at(seen.length)]).toEqual([targets, targets[0], undefined]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

function solveAll(tables, count, solve) {
  return Array.from(
    sharedParts(tables).classes(count, (task) => Buffer.from(solve(task))),
    String,
  );
}

test('a task that one thread has solved is not solved again', () => {
  const tables = resultTablesFor(4);
  const solved = [];
  const ask = (who, meanwhile = () => undefined) =>
    solveAll(tables, 3, (task) => {
      solved.push(`${who} ${task}`);
      meanwhile(task);
      return `größe ${task}`;
    });
  const answers = ['größe 0', 'größe 1', 'größe 2'];
  expect(ask('first', (task) => task === 1 && expect(ask('second')).toEqual(answers))).toEqual(answers);
  // The second does not wait for the task that the first is still at.
  expect(solved).toEqual(['first 0', 'first 1', 'second 2', 'second 1']);
});

test.each([0, 1, 3])('all answers come from a table for %i files, which is too small for them', (fileCount) => {
  const answerTo = (task) => String(task).repeat(250);
  const tables = resultTablesFor(fileCount);
  const ask = () => solveAll(tables, 5, answerTo);
  const expected = [0, 1, 2, 3, 4].map(answerTo);
  expect([ask(), ask()]).toEqual([expected, expected]);
});

function catalogOf(files, tables) {
  const sources = memorySourceSet('/p', new Map(Object.entries(files)), () => true);
  const read = [];
  const noting = (get) => (path) => (read.push(path), get(path));
  const noted = { ...sources, bytes: noting(sources.bytes), text: noting(sources.text) };
  return { catalog: new Catalog(noted, tables && sharedParts(tables).classes), read };
}

const FILES = {
  '/p/b/B.java': 'package b; class B { } class Hidden { @Deprecated Hidden() { } }',
  '/p/c/C.java': 'package c; class C { }',
};

test('a second thread knows the deprecated members without reading a file', () => {
  const tables = resultTablesFor(2);
  const [first, second] = [catalogOf(FILES, tables), catalogOf(FILES, tables)];
  for (const { catalog } of [first, second])
    expect(['Hidden', 'B'].map((name) => catalog.isDeprecated('member', name))).toEqual([true, false]);
  expect([first.read, second.read]).toEqual([Object.keys(FILES), []]);
  expect(second.catalog.inPackage('b', 'Hidden', 'any')).toEqual(['/p/b/B.java']);
});

test('a thread that has listed other folders takes none of their answers for its own', () => {
  const tables = resultTablesFor(3);
  expect(catalogOf(FILES, tables).catalog.isDeprecated('member', 'Late')).toBe(false);
  const { catalog } = catalogOf({ ...FILES, '/p/a/A.java': 'class Late { @Deprecated Late() { } }' }, tables);
  expect(['Late', 'Hidden'].map((name) => catalog.isDeprecated('member', name))).toEqual([true, true]);
});

test('a second thread gets the word filters from the first, unless it has listed other files', () => {
  const tables = resultTablesFor(3);
  function askWith(files) {
    const { index, read } = projectOf(files, { shared: sharedParts(tables) });
    return [index.filesUsing(['Hidden', ...'rstuvwxyz']), read.size];
  }
  const files = { 'B.java': 'class Hidden { }', 'C.java': 'class C { }' };
  expect([askWith(files), askWith(files)]).toEqual([
    [[at('B.java')], 2],
    [[at('B.java')], 1],
  ]);
  expect(askWith({ ...files, 'A.java': 'Hidden' })).toEqual([[at('A.java'), at('B.java')], 3]);
});

test('an outline stays for as long as it is used between one forgetting and the next', () => {
  const { catalog, read } = catalogOf(FILES);
  const readsAfterAsking = () => (expect(catalog.file('/p/c/C.java').outline.packageName).toBe('c'), read.length);
  expect(readsAfterAsking()).toBe(1);
  catalog.forget();
  expect(readsAfterAsking()).toBe(1);
  catalog.forget();
  catalog.forget();
  expect(readsAfterAsking()).toBe(2);
});
