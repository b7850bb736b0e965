import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memorySourceSet } from '../../src/source/source-set.js';
import { share, targetsIn } from '../../src/runner/threads/shared-targets.js';
import { boardFor, teamworkOn } from '../../src/runner/threads/teamwork.js';
import { Catalog } from '../../src/project/source/catalog.js';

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

test('a task that one thread has solved is not solved again', () => {
  const board = boardFor(4);
  const solved = [];
  const ask = (who, meanwhile = () => undefined) => [
    ...teamworkOn(board)(3, (task) => {
      solved.push(`${who} ${task}`);
      meanwhile(task);
      return `größe ${task}`;
    }),
  ];
  const answers = ['größe 0', 'größe 1', 'größe 2'];
  expect(ask('first', (task) => task === 1 && expect(ask('second')).toEqual(answers))).toEqual(answers);
  // The second does not wait for the task that the first is still at.
  expect(solved).toEqual(['first 0', 'first 1', 'second 2', 'second 1']);
});

test.each([0, 1, 3])('all answers come from a board for %i files, which is too small for them', (fileCount) => {
  const answerTo = (task) => String(task).repeat(250);
  const board = boardFor(fileCount);
  const ask = () => [...teamworkOn(board)(5, answerTo)];
  const expected = [0, 1, 2, 3, 4].map(answerTo);
  expect([ask(), ask()]).toEqual([expected, expected]);
});

function catalogOf(files, board) {
  const sources = memorySourceSet('/p', new Map(Object.entries(files)), () => true);
  const read = [];
  const noting = (get) => (path) => (read.push(path), get(path));
  const noted = { ...sources, bytes: noting(sources.bytes), text: noting(sources.text) };
  return { catalog: new Catalog(noted, board && teamworkOn(board)), read };
}

const FILES = {
  '/p/b/B.java': 'package b; class B { } class Hidden { @Deprecated Hidden() { } }',
  '/p/c/C.java': 'package c; class C { }',
};

test('a second thread gets the census without reading a file', () => {
  const board = boardFor(2);
  const [first, second] = [catalogOf(FILES, board), catalogOf(FILES, board)];
  for (const { catalog } of [first, second])
    expect(['Hidden', 'B'].map((name) => catalog.census.deprecatesConstructorOf(name))).toEqual([true, false]);
  expect([first.read, second.read]).toEqual([Object.keys(FILES), []]);
  expect(second.catalog.inPackage('b', 'Hidden', 'any')).toEqual(['/p/b/B.java']);
});

test('a thread that has listed other folders takes none of their answers for its own', () => {
  const board = boardFor(3);
  expect(catalogOf(FILES, board).catalog.census.deprecatesConstructorOf('Late')).toBe(false);
  const { census } = catalogOf({ ...FILES, '/p/a/A.java': 'class Late { @Deprecated Late() { } }' }, board).catalog;
  expect(['Late', 'Hidden'].map(census.deprecatesConstructorOf)).toEqual([true, true]);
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
