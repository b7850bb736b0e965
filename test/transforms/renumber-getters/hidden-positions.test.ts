import { transformFiles } from 'jvmshift';
import { describe, expect, test } from 'vitest';
import { groovy, java, renumber } from './samples.js';

const INSERT = { insert: 'b', after: 'a' };
const inJava = (body: string) => java('List<String> tags = List.of("a", "c");', `Object m() { ${body} }`);
const inGroovy = (body: string) => groovy("List<String> tags = ['a', 'c']", `def m() { ${body} }`);

async function findingsIn(files: Record<string, string>, options: object) {
  const { findings } = await transformFiles(files, 'renumber-getters', { options: { list: 'tags', ...options } });
  return findings.map(({ path, message }) => `${path}: ${message}`);
}

describe('a position without an index', () => {
  test.each([
    [inJava('for (String t : tags) return t; return null;'), 'picked by its place'],
    [inJava('for (String t : tags) { System.out.println(t); break; } return 0;'), 'picked by its place'],
    [inJava('String last = null; for (String t : tags) last = t; return last;'), 'picked by its place'],
    [inJava('String f = null; for (String t : tags) if (f == null) f = t; return f;'), 'picked by its place'],
    [inGroovy('def last; tags.each { last = it }; last'), 'picked by its place'],
    [inJava('return tags.stream().reduce((x, y) -> y);'), 'may depend on positions'],
    [inGroovy('tags.inject { x, y -> x }'), 'may depend on positions'],
    [inJava('var r = new HashMap<>(); for (String t : tags) r.put(t, r.size()); return r;'), 'position r.size()'],
    [inGroovy('def r = [:]; tags.each { r[it] = r.size() }; r'), 'position r.size()'],
    [inGroovy('int n = 0; tags.collectEntries { [it, n++] }'), 'gives the position'],
    [inJava('int[] n = {0}; var r = new HashMap<>(); tags.forEach(t -> r.put(t, n[0]++)); return r;'), 'position'],
    [inJava('String s = "" + String.join(",", tags); var p = s.split(","); return p[1];'), 'split again at line 3'],
    [inGroovy("def s = \"${tags.join(',')}\"; s.tokenize(',').last()"), 'split again'],
  ])('is reported in %s', async (source, message) => {
    expect((await renumber(source, INSERT)).messages).toEqual([expect.stringContaining(message)]);
  });

  test.each([
    inJava('for (String t : tags) if (t.isEmpty()) return t; return null;'),
    inJava('for (String t : tags) { if (t.isEmpty()) continue; return t; } return null;'),
    inJava('String s = ""; for (String t : tags) s = s + t; return s;'),
    inJava('String s; for (String t : tags) { s = t.trim(); System.out.println(s); } return 0;'),
    inJava('return tags.stream().reduce((x, y) -> x + y);'),
    inJava('String s = String.join(",", tags); return s.length();'),
  ])('is not seen in %s', async (source) => {
    expect((await renumber(source, INSERT)).messages).toEqual([]);
  });
});

describe('in another file', () => {
  const doc = java(
    'static List<String> tags = List.of("a", "c");',
    'static String line() { return String.join(",", tags); }',
  );

  test('joined text is split', async () => {
    const files = { 'Doc.java': doc, 'Use.java': 'class Use { String s = Doc.line().split(",")[1]; }' };
    expect(await findingsIn(files, INSERT)).toEqual([expect.stringContaining('split again at Use.java:1')]);
  });

  test('a row has the order of the list, while one name alone proves nothing', async () => {
    const files = {
      'Doc.java': doc,
      'Row.java': 'class Row { String[] r; String getA() { return r[0]; } String getC() { return r[1]; } }',
      'Other.java': 'class Other { String[] r; String getA() { return r[7]; } String getC() { return r[1]; } }',
    };
    expect(await findingsIn(files, INSERT)).toEqual([
      expect.stringContaining('r[1] at Row.java:1 seems to go with it'),
    ]);
  });

  test("a subclass's property overrides the getter", async () => {
    const files = {
      'Doc.groovy': groovy("List<String> tags = ['a', 'c']", 'def getC() { getTags()[1] }'),
      'Sub.groovy': "class Sub extends Doc { List<String> tags = ['x', 'y'] }",
    };
    expect(await findingsIn(files, INSERT)).toEqual([expect.stringMatching(/^Sub.groovy: .*getter overridden/)]);
  });
});

describe('--from', () => {
  const dao = (body: string) =>
    `class Dao { Object m(java.sql.ResultSet rs, Object[] row) throws Exception { ${body} } }`;
  const from = (files: Record<string, string>) => findingsIn(files, { list: 'rs', from: 2 });

  test.each([
    ['return rs.getString(rs.findColumn("a"));', 0],
    ['int n = rs.findColumn("a"); return rs.getString(n);', 0],
    ['return row[rs.findColumn("a")];', 1],
    ['return rs.findColumn("a") == 2;', 1],
    ['return ((javax.sql.RowSet) rs).getInt(3);', 1],
  ])('%s has %i findings', async (body, count) => {
    expect(await from({ 'Dao.java': dao(body) })).toHaveLength(count);
  });

  test.each([
    ['rs', 0],
    ['other', 1],
  ])('a helper whose parameter is %s has %i findings', async (name, count) => {
    const helper = `class Jdbc { static Object id(java.sql.ResultSet ${name}) throws Exception { return ${name}.getInt(2); } }`;
    expect(await from({ 'Dao.java': dao('return Jdbc.id(rs);'), 'Jdbc.java': helper })).toHaveLength(count);
  });
});
