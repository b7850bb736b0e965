import { transformFiles } from 'jvmshift';
import { describe, expect, test } from 'vitest';
import { groovy, java, renumber } from './samples.js';

const FIRST = { insert: 'b', before: 'a' };
const inJava = (...members: string[]) => java('static final List<String> tags = List.of("a", "c");', ...members);
const inGroovy = (...members: string[]) => groovy("static final tags = ['a', 'c']", ...members);

/** The findings on a project of Doc and one other file, in Doc's language. */
async function findingsWith(doc: string, other: string) {
  const extension = doc.startsWith('import') ? 'java' : 'groovy';
  const files = { [`Doc.${extension}`]: doc, [`Use.${extension}`]: `class Use { ${other} }` };
  const { findings } = await transformFiles(files, 'renumber-getters', { options: { list: 'tags', ...FIRST } });
  return findings.map(({ message }) => message);
}

describe('a function in a variable', () => {
  test.each([
    [inGroovy('def m() { int n = 0; def entry = { [it, n++] }; tags.collectEntries(entry) }'), 'gives the position'],
    [inGroovy('def m(test) { tags.any(test) }'), 'tags.any(test), which may depend'],
    [inJava('boolean m(java.util.function.Predicate<String> p) { return tags.stream().anyMatch(p); }'), 'may depend'],
    [inGroovy('def m(x) { def f = { it }; if (x) f = x; tags.every(f) }'), 'may depend'],
  ])('is reported in %s', async (source, message) => {
    expect((await renumber(source, FIRST)).messages).toEqual([expect.stringContaining(message)]);
  });

  test.each([
    inGroovy('def m() { def show = { println it }; tags.each(show) }'),
    inGroovy('def m(x) { tags.contains(x) }'),
    inJava('boolean m() { return tags.stream().anyMatch(java.util.function.Predicate.not(String::isEmpty)); }'),
  ])('passes in %s', async (source) => {
    expect((await renumber(source, FIRST)).messages).toEqual([]);
  });
});

describe('a map or set that is made from the list and handed on', () => {
  const filled = (type: string) =>
    inJava(
      `static Map<String, Integer> m() { var r = new ${type}<String, Integer>(); for (var t : tags) r.put(t, 0); return r; }`,
    );
  const entries = inGroovy('static m() { tags.collectEntries { [it, 0] } }');

  test.each([
    [filled('LinkedHashMap'), 'Object o = Doc.m().keySet().toArray()[1];', 'Doc.m().keySet() at Use.java:1'],
    [entries, 'def f() { Doc.m().each { k, v -> print v } }', 'at Use.groovy:1'],
    [inGroovy('def m() { Use.f(tags.groupBy { it }) }'), 'static f(Map m) { m.values()[0] }', 'm.values()'],
    [inGroovy('def m(out) { out.write(tags.collectEntries { [it, 0] }) }'), '', 'gone through by out.write'],
    [inGroovy('static byName = tags.groupBy { it }'), 'def o = Doc.byName.values()', 'at Use.groovy:1'],
    [inGroovy('static m() { tags as Set }'), 'def o = Doc.m().first()', 'this set'],
    [inGroovy("def m() { def s = (tags as Set) + 'x'; s.first() }"), '', 'is the source of s.first()'],
  ])('is reported in %s with %s', async (doc, other, message) => {
    expect(await findingsWith(doc, other)).toEqual([expect.stringContaining(message)]);
  });

  test.each([
    [filled('LinkedHashMap'), 'Object o = Doc.m().get("a");'],
    [filled('HashMap'), 'Object o = Doc.m().keySet();'],
    [entries, "def f() { println Doc.m().a + Doc.m()['c'] }"],
    [inGroovy('static m(all) { all.collect { tags.groupBy { it } } }'), 'def f(x) { Doc.m(x).each { println it.a } }'],
  ])('passes in %s with %s', async (doc, other) => {
    expect(await findingsWith(doc, other)).toEqual([]);
  });
});

describe('a row for which the list is the header', () => {
  const joined = inJava('static String head() { return String.join(";", tags); }');

  test.each([
    [inJava(), 'Object row(int a, int c) { return new Object[] {a, c}; }', 'the row {a, c} at Use.java:1'],
    [inJava(), 'String row(int a, int c) { return a + "|" + c; }', 'the row a + "|" + c'],
    [inJava(), "void row(StringBuilder s, int a, int c) { s.append(a).append(',').append(c); }", 'the row s.append'],
    [inGroovy(), 'def row(x) { "$x.a\\t$x.c" }', 'at Use.groovy:1'],
    [joined, 'String all(int x, int y) { return Doc.head() + x + ";" + y; }', 'Use.java:1 may have a row'],
    [inGroovy("def m(x) { tags.each { print it + '|' }; println x.join('|') }"), '', 'line 3 may have a row'],
  ])('is reported in %s with %s', async (doc, other, message) => {
    expect(await findingsWith(doc, other)).toEqual([expect.stringContaining(message)]);
  });

  test.each([
    [inJava(), 'String show(int a, int c) { return "a=" + a + " c=" + c; }'],
    [inJava(), 'Object swapped(int a, int c) { return new Object[] {c, a}; }'],
    [joined, 'String other(int x, int y) { return x + ";" + y; }'],
  ])('is not seen in %s with %s', async (doc, other) => {
    expect(await findingsWith(doc, other)).toEqual([]);
  });
});

test("a script's list is renumbered where it is read through the binding", async () => {
  const script = (n: number) =>
    `println binding.tags[${n}] + binding['tags'][${n}] + binding.getVariable('tags')[${n}]\n`;
  const { output, messages } = await renumber(`tags = ['a', 'c']\n${script(1)}`, FIRST);
  expect(output).toBe(`tags = ['b', 'a', 'c']\n${script(2)}`);
  expect(messages).toEqual([]);
});
