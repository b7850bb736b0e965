import { basename, join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { compareWithTrees } from '../../bench/declarations/disagreements.js';
import { sourcesIn } from '../../bench/groovy-parser/sources.mjs';
import type { ProjectIndex } from '../../src/project/contracts.js';
import { createProjectIndex } from '../../src/project/project-index.js';
import { RecentAnswers } from '../../src/project/summary/recent-answers.js';
import { ROOT } from '../support/project.js';
import { at, projectOf } from './support.js';

/** After this many names the index has made its word filters. */
const MANY = Array.from({ length: 10 }, (_, number) => `absent${number}`);

/** The answer of a fresh index, which must be the same after many other questions. */
function answer(open: () => ProjectIndex, question: (index: ProjectIndex) => string[]) {
  const warm = open();
  warm.filesUsing(MANY);
  const paths = question(open());
  expect(question(warm)).toEqual(paths);
  return paths.map((path) => basename(path));
}

function isFound(extension: string, text: string, question: (index: ProjectIndex) => string[]) {
  return answer(() => projectOf({ [`A.${extension}`]: text }).index, question).length > 0;
}

function indexOf(bytes: Buffer | undefined, text?: string) {
  const sources = { root: at('.'), paths: () => [at('A.java')], bytes: () => bytes, text: () => text };
  return createProjectIndex({ sources, warn: expect.unreachable });
}

describe('filesUsing', () => {
  it.each([
    ['x.size()', true],
    ['// size', true],
    ['"$size"', true],
    ['"a\\nsize"', true],
    ['"\\u0020size"', true],
    ['resize(sizes, size_, Size)', false],
  ])('for size in %j is %s', (text, expected) => {
    expect(isFound('groovy', text, (index) => index.filesUsing(['other', 'size']))).toBe(expected);
  });

  it.each([
    ['windows-1252', 'int größe;', 'größe'],
    ['utf-8', 'int 名前;', '名前'],
    ['shift_jis', '// アsize', 'size'],
    ['shift_jis', 'int aアb;', 'aアb'],
  ])('finds in %s, in %j, %s', (encoding, text, name) => {
    const open = () => indexOf(iconv.encode(text, encoding), text);
    expect(answer(open, (index) => index.filesUsing([name]))).toEqual(['A.java']);
  });

  it('misses no word of any text', () => {
    const word = fc.string({ unit: fc.constantFrom(...'ab_$1é名'), minLength: 1, maxLength: 4 });
    const property = fc.property(fc.array(word, { minLength: 1 }), fc.constantFrom(...' .\n"'), (words, gap) => {
      for (const name of words)
        expect(isFound('java', words.join(gap), (index) => index.filesUsing([name]))).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe('filesExtending', () => {
  it.each([
    ['java', 'class A extends Base { }', true],
    ['java', 'class A<T extends X> /* { */ extends // no\n a.b.@Marked(1) Base<T> { }', true],
    ['java', 'record A(int n) implements X<Y, Z>, Base { }', true],
    ['java', 'class A { void f() { interface Local extends X, Base { } } }', true],
    ['java', 'class A { Object o = f(outer.new <T> @Marked Base<>(g(")")) { }); }', true],
    ['java', 'enum Base { @Marked(1) ONE, TWO(2) { } }', true],
    ['java', 'class A extends X { Base broken( }', true],
    ['groovy', 'trait A implements X, Base { }', true],
    ['groovy', 'import a.Base as B\nclass A extends B { }', true],
    ['groovy', 'import static a.Outer.Base as B\ndef o = new B()\n{ }', true],
    ['groovy', '@groovy.transform.BaseScript Base script', true],
    ['groovy', 'println "${ f("/*") }"\nclass A extends Base { } // */', true],
    ['groovy', 'println "${ new Base() { } }"', true],
    ['java', 'class A extends X { /* nothing extends Base */ String s = "extends Base {"; }', false],
    [
      'java',
      'class A<T extends Base> extends X<Base> { List<? extends Base> all = f(new Base(), new Base[] { }); }',
      false,
    ],
    ['java', 'sealed class A extends Base.Inner permits Base { }', false],
    ['java', 'enum Base { ONE, TWO; void f() { } }', false],
    ['groovy', 'import a.Base as B\nclass A extends X { B b = new B() } // extends Base', false],
  ])('for Base in the %s of %j is %s', (extension, text, expected) => {
    expect(isFound(extension, text, (index) => index.filesExtending(['Base']))).toBe(expected);
  });

  it.each([
    ['Object', ['C.java', 'E.java', 'N.java', 'R.java', 'run.groovy']],
    ['Enum', ['E.java']],
    ['Record', ['R.java']],
    ['Annotation', ['N.java']],
    ['Script', ['run.groovy']],
  ])('knows what extends %s without saying so', (name, expected) => {
    const files = {
      'C.java': 'interface C { }',
      'E.java': 'enum E { }',
      'N.java': '@interface N { }',
      'R.java': 'record R() { }',
      'run.groovy': 'println 1',
    };
    expect(
      answer(
        () => projectOf(files).index,
        (index) => index.filesExtending([name]),
      ),
    ).toEqual(expected);
  });
});

describe('filesDeclaring', () => {
  it.each([
    ['java', 'class A { <T> List<T>[] size(int n) throws X { } }', true],
    ['java', 'class A { int a = f(1, 2), size[]; }', true],
    ['java', 'class A { void f() { g(new X() { int size() { } }); } }', true],
    ['java', 'class A { void f() { class size { } } }', true],
    ['java', 'enum A { ONE { int size; } }', true],
    ['java', 'enum A { ONE, size }', true],
    ['java', 'record A(int size) { }', true],
    ['java', 'record A(int... size) { }', true],
    ['java', '@interface A { int size() default 1; }', true],
    ['java', 'int size = 1; void main() { }', true],
    ['groovy', 'class A {\n  def size\n  String name\n}', true],
    ['groovy', 'class A { def "size"() { } }', true],
    ['groovy', 'def size(x) { }', true],
    ['groovy', 'if (a) { @Field size = 1 }', true],
    ['java', 'class A { int n = x.size() + size(); int f(int size) { return a > size(); } }', false],
    ['java', 'class A { size[] all; Runnable r = () -> size(); void f() { int size = 1; } }', false],
    ['groovy', 'def size = x.size()\nprintln size(x)', false],
    ['groovy', 'class A {\n  def n = size\n  /* int size */\n}', false],
  ])('for size in the %s of %j is %s', (extension, text, expected) => {
    expect(isFound(extension, text, (index) => index.filesDeclaring('size'))).toBe(expected);
  });

  it("knows a script's class, and names beyond ASCII", () => {
    expect(isFound('groovy', 'println 1', (index) => index.filesDeclaring('A'))).toBe(true);
    expect(isFound('java', 'class B { int größe; }', (index) => index.filesDeclaring('größe'))).toBe(true);
  });
});

it('an unreadable file is among the answers to every question', () => {
  const all = (index: ProjectIndex) =>
    [index.filesUsing(['a']), index.filesExtending(['a']), index.filesDeclaring('a')].flat();
  expect(answer(() => indexOf(undefined), all)).toEqual(['A.java', 'A.java', 'A.java']);
});

it('many questions read few files each', () => {
  const file = (_, n: number) => [`C${n}.java`, `class C${n} extends C${n + 1} { int field${n}; }`];
  const { index, read } = projectOf(Object.fromEntries(Array.from({ length: 300 }, file)));
  index.filesUsing(MANY);
  let reads = 0;
  for (let n = 1; n < 100; n++) {
    read.clear();
    const answers = [
      index.filesUsing([`field${n}`]),
      index.filesExtending([`C${n + 1}`]),
      index.filesDeclaring(`C${n}`),
    ];
    expect(answers.flat()).toEqual(Array(3).fill(at(`C${n}.java`)));
    reads += read.size;
  }
  expect(reads).toBeLessThan(100 * 10);
});

it('past its budget, a store of answers forgets the oldest', () => {
  const answers = new RecentAnswers<string>(10_000, ({ length }) => length);
  for (let n = 0; n < 100; n++) answers.get(`${n}`, () => 'x'.repeat(1000));
  expect(['0', '80', '99'].map((question) => answers.has(question))).toEqual([false, false, true]);
});

it("the lexer, the scanner and the summaries agree with the trees of this repository's sources", async () => {
  const paths = ['__testfixtures__', 'examples', 'test', 'bench'].flatMap((folder) =>
    ['java', 'groovy'].flatMap((language) => sourcesIn(join(ROOT, folder), language)),
  );
  const { disagreements, files, undecided } = await compareWithTrees(paths);
  expect(disagreements).toEqual([]);
  expect(files - undecided).toBeGreaterThan(paths.length * 0.9);
});
