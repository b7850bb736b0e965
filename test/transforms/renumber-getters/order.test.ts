import { transformFiles } from 'jvmshift';
import { describe, expect, test } from 'vitest';
import { groovy, java, renumber } from './samples.js';

const FIRST = { insert: 'b', before: 'a' };
const inJava = (...members: string[]) => java('private final List<String> tags = List.of("a", "c");', ...members);
const inGroovy = (body: string) => groovy("private final tags = ['a', 'c']", `def m(x) { ${body} }`);

function reports(cases: [string, string][]) {
  test.each(cases)('is reported in %s', async (source, message) => {
    expect((await renumber(source, FIRST)).messages).toEqual([expect.stringContaining(message)]);
  });
}

function passes(sources: string[]) {
  test.each(sources)('passes in %s', async (source) => {
    const { output, messages } = await renumber(source, FIRST);
    expect(output).toMatch(/.b., .a., .c./);
    expect(messages).toEqual([]);
  });
}

describe('joined text', () => {
  reports([
    [inGroovy("println tags.join(';'); println x.join(';')"), 'a row to match'],
    [inGroovy('println tags.join(";"); println "$x.a;$x.c"'), 'a row to match'],
    [inJava('String m() { return "into t (" + String.join(", ", tags) + ") values (?, ?)"; }'), 'a row to match'],
    [inGroovy('x.rows("select ${tags.join(\',\')} from t")'), 'read by position in x.rows'],
    [inJava('Object m() { return String.join("", tags).trim().charAt(1); }'), 'read by position'],
    [inGroovy("def q = tags.join(','); def sql = 'select ' + q; x.rows(sql)"), 'read by position in x.rows'],
    [inGroovy("def b = new StringBuilder(); b.append(tags.join(',')); x.rows(b.toString())"), 'in x.rows'],
    [inGroovy("def q = 'select '; q += tags.join(','); q = q + ' from t'; x.rows(q)"), 'in x.rows'],
  ]);
  passes([
    inGroovy("println tags.join(', '); println 'Hello, world'"),
    inGroovy("println 'known: ' + tags.join(', '); println x.join(', ')"),
    inJava('void m(List<String> x) { throw new Error(String.join(",", tags) + String.join(",", x)); }'),
  ]);
});

describe('the groups of a map', () => {
  const grouped = (collector: string, use: string) =>
    inJava(`Object m() { var g = tags.stream().collect(java.util.stream.Collectors.${collector}); return g${use}; }`);
  reports([
    [inGroovy('tags.groupBy { it.size() }[1][0]'), 'is the source of'],
    [inGroovy("def g = tags.groupBy { 'all' }; g.all.first()"), 'is the source of'],
    [inGroovy('tags.groupBy { it.size() }.each { n, group -> println group[1] }'), 'is the source of group[1]'],
    [inGroovy('for (e in tags.groupBy { it.size() }) println e.value[1]'), 'may depend on positions'],
    [inGroovy('def g = [:].withDefault { [] }; tags.each { g[it.size()] << it }; g[1][0]'), 'is the source of'],
    [groovy("private tags = ['a', 'c']", 'def g() { tags.groupBy { 1 } }', 'def m() { g()[1][0] }'), 'by position'],
    [grouped('groupingBy(String::length)', '.get(1).get(0)'), 'is the source of'],
    [grouped('partitioningBy(String::isEmpty)', '.get(false).get(0)'), 'is the source of'],
  ]);
  passes([
    inGroovy('tags.groupBy { it.size() }[1].contains(x)'),
    inGroovy('tags.groupBy { it.size() }.each { n, group -> println group }'),
    grouped('groupingBy(String::length, java.util.stream.Collectors.counting())', '.get(1)'),
  ]);
});

describe('the result of a fold', () => {
  reports([
    [inGroovy('def all = tags.inject([]) { l, t -> l + t }; all[1]'), 'is the source of all[1]'],
    [inGroovy('tags.inject([:]) { m, t -> m + [(t): 1] }.keySet().first()'), 'is the source of'],
    [inGroovy('tags.countBy { it }.keySet().first()'), 'is the source of'],
    [inJava('Object m() { var s = tags.stream().reduce("", (a, b) -> a + b); return s.charAt(1); }'), 'by position'],
  ]);
  passes([inGroovy('tags.inject(0) { n, t -> n + t.size() }'), inGroovy('tags.countBy { it.size() }[1]')]);
});

describe('a loop', () => {
  reports([
    [inGroovy('tags.each { x.addColumn(it) }'), 'x.addColumn(it) may depend'],
    [inGroovy('for (i in 0..<tags.size()) x.addColumn(tags[i])'), 'may depend'],
    [inGroovy('tags.each(x)'), 'may depend'],
    [inJava('void m(java.awt.Choice x) { tags.forEach(x::add); }'), 'x::add may depend'],
    [
      inJava('void m(Iterator<String> x, Map<String, String> r) { for (var t : tags) r.put(t, x.next()); }'),
      'x.next()',
    ],
    [inJava('List<String> r;', 'void put(String t) { r.add(t); }', 'void m() { tags.forEach(this::put); }'), 'put'],
    [inGroovy('def skip = true; for (t in tags) { if (!skip) println t; skip = false }'), 'skip = false'],
    [inGroovy('int at = 0; for (t in tags) { x[t] = at; at += 4 }'), 'at += 4'],
    [inJava('void m(List<String> x) { for (String t : tags) x.add(t); }'), 'gives its order to x'],
    [inGroovy('def r = []; tags.each { r << it }; r.last()'), 'r.last()'],
    [inGroovy('def r = []; tags.each { r += it }; r[1]'), 'gives its order to r'],
    [inGroovy("def s = ''; tags.each { s += it + ' ' }; s.split()[1]"), 'split again'],
    [inGroovy("def b = new StringBuilder(); tags.each { b.append(it).append(';') }; x.join(';')"), 'a row to match'],
    [inJava('int n;', 'void m(int[] x) { for (var t : tags) { System.out.println(x[n]); n++; } }'), 'n++'],
    [inJava('void m(Readable x) { for (var t : tags) System.out.println(new Scanner(x)); }'), 'new Scanner(x)'],
    [inGroovy('def r = new LinkedHashSet(); tags.each { r << it }; new ArrayList(r)[1]'), 'is the source of'],
  ]);
  passes([
    inJava('void show(String t) { System.out.println(t.trim()); }', 'void m() { for (String t : tags) show(t); }'),
    inJava('String m() { var j = new StringJoiner(","); for (var t : tags) j.add(t); return j.toString(); }'),
    inJava('void m(Set<String> x) { tags.forEach(x::add); }'),
    inJava(
      'void m(java.sql.ResultSet x, Map<String, Object> r) throws Exception { for (var t : tags) r.put(t, x.getObject(t)); }',
    ),
    inJava('int m() { int n = 0; for (String t : tags) if (t.length() > n) n = t.length(); return n; }'),
    inGroovy("def first = true; for (t in tags) { if (!first) print ', '; print t; first = false }"),
    inGroovy('tags.each { if (!x.containsKey(it)) throw new IllegalStateException(it) }'),
    inGroovy('def r = []; tags.each { r << it.trim() }; println r'),
  ]);
});

describe('the size', () => {
  reports([
    [inJava('final int n = tags.size();', 'boolean m(int[] x) { return x.length == n; }'), 'changes its size'],
    [inJava('int n() { return tags.size(); }', 'boolean m() { return n() == 2; }'), 'changes its size'],
    [inJava('boolean is(int n) { return n == 2; }', 'boolean m() { return is(tags.size()); }'), 'changes its size'],
    [inJava('int[] row() { return new int[tags.size()]; }', 'void m() { row()[1] = 7; }'), 'gives its size'],
  ]);
  passes([inJava('int n(int d) { return d > 0 ? n(d - 1) : tags.size(); }', 'boolean m() { return n(1) > 0; }')]);
});

describe('a map or an order', () => {
  reports([
    [inGroovy('tags.groupBy { it.size() }.keySet().first()'), 'is the source of'],
    [inGroovy('def r = [:]; tags.each { r[it] = 0 }; r.values()[1]'), 'is the source of'],
    [inJava('boolean m() { return Collections.binarySearch(tags, "x") >= 0; }'), 'has to stay sorted'],
  ]);
  passes([inGroovy('def r = tags.collectEntries { [it, 0] }; println r.keySet(); r.a + r["c"] + r.get(x)')]);

  test.each([
    'def tags = x.groupBy { it.size() }.findAll { it.value }',
    'def tags; tags = x.countBy { it }',
    'def all = x.collectEntries { [it, 1] }; def tags = all',
    'def tags = x.inject([:]) { all, n -> all + [(n): 1] }',
    'def tags = x.toSet()',
  ])('--from leaves the keys and members of %s', async (declaration) => {
    const source = (index: number) =>
      groovy(`def m(x) { ${declaration}; tags.remove(2) }`, `def n(tags) { tags[${index}] }`);
    expect((await renumber(source(2), { from: 1 })).output).toBe(source(3));
  });
});

describe('another route to the list', () => {
  const doc = "class Doc { static List tags = ['a', 'c'] }";
  test.each<[string, Record<string, string>]>([
    ['is collected by', { 'Doc.groovy': doc, 'Use.groovy': 'List<Doc> all = []\nprintln all*.tags[1]' }],
    ['is imported as labels', { 'Doc.groovy': doc, 'Use.groovy': 'import static Doc.tags as labels\nlabels[1]' }],
    ['is a @Delegate', { 'Doc.groovy': "class Doc { @Delegate List tags = ['a', 'c'] }" }],
    ['generated constructor', { 'Doc.groovy': "@groovy.transform.Canonical class Doc { List tags = ['a', 'c'] }" }],
    ['cannot be resolved', { 'build.gradle': "ext.tags = ['a', 'c']", 'app/build.gradle': "findProperty('tags')[1]" }],
    [
      'propertyMissing',
      {
        'Doc.groovy': groovy("List tags = ['a', 'c']", 'def getA() { tags[0] }', 'def propertyMissing(String n) { n }'),
      },
    ],
  ])('%s', async (message, files) => {
    const { findings } = await transformFiles(files, 'renumber-getters', { options: { list: 'tags', ...FIRST } });
    expect(findings.map((finding) => finding.message)).toEqual([expect.stringContaining(message)]);
  });
});
