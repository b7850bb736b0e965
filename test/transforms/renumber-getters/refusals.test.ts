import { describe, expect, test } from 'vitest';
import { groovy, java, type Options, renumber } from './samples.js';

const EMPTY = 'List<String> tags = new ArrayList<>();';
const GET_C = 'String getC() { return tags.get(1); }';
const INSERT = { insert: 'b', after: 'a' };

describe('positions that are not fixed', () => {
  test.each([
    ['if (full) tags.add("h");', 'is filled inside an if'],
    ['for (int i = 0; i < 2; i++) tags.add("h");', 'is filled inside a loop'],
    ['while (full) { tags.add("h"); }', 'is filled inside a loop'],
    ['switch (more.size()) { case 1: tags.add("h"); }', 'is filled inside a switch'],
    ['try { tags.add("h"); } finally { }', 'is filled inside a try'],
    ['more.forEach(m -> { tags.add(m); });', 'is filled inside a lambda'],
    ['more.forEach(tags::add);', 'is filled by tags::add'],
    ['boolean b = full && tags.add("h");', 'is filled inside an expression'],
    ['tags.addAll(more);', 'is filled from more'],
    ['tags.add(more.size(), "h");', 'is changed by tags.add(more.size(), "h")'],
    ['tags.add("h"); tags.remove("h");', 'is changed by tags.remove("h")'],
    ['Other.fill(tags);', 'is passed to Other.fill(tags), which may add to it'],
    ['if (full) header();', 'is filled inside an if'],
  ])('%s', async (statement, reason) => {
    const source = java(
      EMPTY,
      'Doc(boolean full, List<String> more) {',
      statement,
      'tags.add("a"); tags.add("c"); }',
      statement.includes('header') ? 'private void header() { tags.add("h"); }' : '',
      GET_C,
    );
    const error = `Doc.java:4: "tags" ${reason}, so positions are not fixed; use --from N`;
    for (const options of [INSERT, { remove: 'c' }, {}, { insert: 'b', at: 1 }]) {
      await expect(renumber(source, options)).rejects.toThrow(error);
    }
  });

  test.each([
    [
      java(EMPTY, 'Doc(boolean x) { if (x) return;', 'tags.add("a"); }'),
      ':4: "tags" is filled after the return on line 3',
    ],
    [
      java('List<String> tags = Arrays.asList("a", "c");', 'void tidy() { Collections.sort(tags); }'),
      ':3: "tags" is changed',
    ],
    [
      java(EMPTY, 'void one() { tags.add("a"); }', 'void two() { tags.add("c"); }'),
      'in a method that may run at any time',
    ],
    [java('void fill(List<String> tags) { tags.add("a"); }'), ':2: "tags" gets its items from elsewhere'],
    [
      java('List<String> tags;', 'Doc() { tags = List.of("a", "c"); }', 'Doc(List<String> t) { tags = t; }', GET_C),
      ':4: ',
    ],
    [
      java(EMPTY, 'Doc(boolean x) { tags.add("a");', 'if (x) tags.add("c"); }', GET_C),
      ':4: "tags" is filled inside an if',
    ],
    [
      groovy('def tags = []', "Doc() { [1, 2].each { tags << 'h' }", "tags << 'a' }"),
      ':3: "tags" is filled inside a closure',
    ],
    [groovy("def tags = ['a']", "Doc() { tags = ['h'] + tags }"), ':3: "tags" is filled from itself'],
    [
      java('String[] tags = new String[2];', 'Doc(boolean x) { if (x) tags[0] = "a"; }'),
      ':3: "tags" is filled inside an if',
    ],
    [groovy("def tags = [*Other.ALL, 'a']"), ':2: "tags" is filled from Other.ALL'],
    [groovy("def tags = ['c', 'a'].sort()"), 'at Doc.groovy:2 it is filled from'],
  ])('%s', async (source, error) => {
    await expect(renumber(source, INSERT)).rejects.toThrow(error);
  });

  test('items that may follow the fixed ones are no obstacle', async () => {
    const source = java(EMPTY, 'Doc(boolean x) { tags.add("a"); tags.add("c"); if (x) tags.add("d"); }', GET_C);
    expect((await renumber(source, INSERT)).output).toContain('getC() { return tags.get(2); }');
  });

  test('another list of the name that is filled in a loop is no obstacle', async () => {
    const other = `void other() { ${EMPTY} for (;;) tags.add("z"); }`;
    const source = java('List<String> tags = List.of("a", "c");', GET_C, other);
    expect((await renumber(source, INSERT)).changed).toBe(true);
    expect((await renumber(source)).findings).toEqual([]);
  });

  test.each(['second', 'getC'])('constructors that disagree on what %s reads', async (name) => {
    const constructors = ['Doc() { tags = List.of("a", "c"); }', 'Doc(int n) { tags = List.of("x", "y"); }'];
    const source = java('List<String> tags;', ...constructors, `String ${name}() { return tags.get(1); }`);
    await expect(renumber(source, INSERT)).rejects.toThrow('Doc.java:5: "tags" is filled in several ways');
  });
});

describe('a request that does not fit the code', () => {
  const source = java('List<String> tags = List.of("alpha", "twin", "twin");', 'String head() { return tags.get(0); }');

  test.each<[Options, string]>([
    [{ insert: 'b', after: 'alpah' }, 'no list named "tags" holds "alpah"; did you mean "alpha"?'],
    [{ insert: 'b', after: 'twin' }, 'Doc.java:2: "tags" holds "twin" more than once'],
    [{ insert: 'b', at: 4 }, '--at 4 lies outside "tags"; give 0 to 3'],
    [{ remove: 'alpha' }, 'Doc.java:3: "alpha" is still read from "tags" here'],
    [{ list: 'tagz' }, 'there is no list of that name in the files; did you mean "tags"?'],
    [{ list: 'tagz', from: 1 }, 'did you mean "tags"?'],
    [{ in: 'Dok' }, 'no class or method of that name uses "tags"; did you mean "Doc"?'],
    [{ in: 'Doc.haed', from: 0 }, 'did you mean "Doc.head"?'],
    [{ from: 0, by: -1 }, 'Doc.java:3: index 0 would become -1, but "tags" counts from 0'],
    [{ list: 'Doc.tags' }, 'name its class with --in'],
    [{ insert: 'b' }, '--insert needs a place'],
    [{ after: 'alpha' }, '--after needs --insert'],
    [{ insert: 'b', after: 'alpha', at: 1 }, '--after and --at do not go together'],
    [{ insert: 'b', at: 1, remove: 'c' }, '--insert and --remove do not go together'],
    [{ insert: 'alpha', after: 'alpha' }, 'its own anchor'],
    [{ by: 2 }, '--by needs --from'],
    [{ from: 1, by: 0 }, 'would shift nothing'],
    [{ from: -1 }, 'cannot be negative'],
    [{ base: 2 }, 'takes one of 0, 1'],
  ])('%j', async (options, error) => {
    await expect(renumber(source, options)).rejects.toThrow(error);
  });

  test('JDBC counts from 1', async () => {
    const reader = java('int id(java.sql.ResultSet tags) throws Exception { return tags.getInt(1); }');
    await expect(renumber(reader, { from: 1, by: -1 })).rejects.toThrow('counts from 1');
  });

  test.each([
    [java('String[] tags = {"a", "c"};', 'String getC() { return tags[1]; }', 'String both() { return getC(); }'), 4],
    [
      java(
        'String[] tags = {"a", "c"};',
        'String getC() { return tags[1]; }',
        'java.util.function.Supplier<String> s = this::getC;',
      ),
      4,
    ],
    [java('String[] tags = {"a", "c"};', 'void setC(String c) { tags[1] = c; }'), 3],
    [groovy("def tags = ['a', 'c']", 'def getC() { tags[1] }', 'def show(Doc doc) { doc.c }'), 4],
    [groovy("def tags = ['a', 'c']", 'def getC() { tags[1] }', 'def show() { "$c" }'), 4],
    [
      java(
        'interface HasC { String getC(); }',
        'class Row implements HasC { String[] tags = {"a", "c"};',
        'public String getC() { return tags[1]; } }',
      ),
      4,
    ],
    [groovy("def tags = ['a', 'c', 'd']", 'def some() { tags[0..2] }'), 3],
  ])('a removal while this still needs the item: %s', async (user, line) => {
    await expect(renumber(user, { remove: 'c' })).rejects.toThrow(
      new RegExp(`:${line}: .* still .* take that out first`),
    );
  });

  test.each([
    ['List<String> tags = Collections.singletonList("a");', 'a', 'takes exactly one item'],
    ['// jvmshift-ignore\nString[] tags = {"a"};', 'a', 'a jvmshift-ignore comment shields the line'],
    ['int[] tags = {1, 2};', '1', '"b" cannot be written in the style of 1'],
    ['enum E { A } E[] tags = {E.A};', 'A', '"b" cannot be written in the style of E.A'],
    ['Col[] tags = {new Col("a", 10)};', 'a', 'add it by hand'],
    ['String[] tags = {\n"a" // jvmshift-ignore\n};', 'a', 'a jvmshift-ignore comment shields the line'],
  ])('an item that cannot be written into %s', async (list, after, error) => {
    await expect(renumber(java(list), { insert: 'b', after })).rejects.toThrow(error);
  });
});
