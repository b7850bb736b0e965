import { describe, expect, it } from 'vitest';
import { typeName } from '../../src/api/index.js';
import { java, withoutPackages } from './ask.js';

const PARAMETERS = `byte b, short s, char c, int i, long l, Integer boxed, boolean t, String text, int[][] grid,
  List<String> names, List<? extends Number> numbers, Map<String, List<Integer>> map, List raw, Optional<String> o`;

function typeOf(expression: string) {
  const members = 'static final int SMALL = 1 << 3, LARGE = SMALL * 100; static <T> T id(T t) { return t; }';
  return java(`class A { ${members} void m(${PARAMETERS}) { var v = «${expression}»; } }`).typeNames()[0];
}

describe('the type of a Java expression', () => {
  it.each([
    ['0xFL', 'long'],
    ['1e3f', 'float'],
    ['0x1p3', 'double'],
    ["'a'", 'char'],
    ['b + s', 'int'],
    ['boxed * l', 'long'],
    ['b << l', 'int'],
    ['-c', 'int'],
    ['t ^ t', 'boolean'],
    ['i + l + text + c', 'String'],
    ['b += i', 'byte'],
    ['boxed++', 'Integer'],
    ['t ? c : 0', 'char'],
    ['t ? c : i', 'int'],
    ['t ? b : SMALL', 'byte'],
    ['t ? b : LARGE', 'int'],
    ['t ? b : s', 'short'],
    ['t ? boxed : l', 'long'],
    ['t ? 1 : null', 'Integer'],
    ['t ? new ArrayList<String>() : names', 'List<String>'],
    ['switch (i) { case 0 -> b; case 1 -> { yield l; } default -> throw new Error(); }', 'long'],
    ['grid[0]', 'int[]'],
    ['grid.clone()[0].length', 'int'],
    ['new String[1][]', 'String[][]'],
    ['int.class', 'Class<Integer>'],
    ['names.getClass()', 'Class<? extends List>'],
    ['(Runnable & Serializable) () -> {}', 'Runnable & Serializable'],
    ['map.entrySet().iterator().next().getValue()', 'List<Integer>'],
    ['numbers.get(0).intValue()', 'int'],
    ['List.of(numbers.get(0))', 'List<Number>'],
    ['raw.iterator()', 'Iterator'],
    ['raw.toArray(new String[0])', 'Object[]'],
    ['id(1)', 'Integer'],
    ['A.<CharSequence>id(text)', 'CharSequence'],
    ['List.of()', 'List<Object>'],
    ['new HashMap<>(map)', 'HashMap<String, List<Integer>>'],
    ['List.of(new ArrayList<String>(), new HashSet<String>()).get(0).iterator()', 'Iterator<String>'],
    ['o.map(String::length).map(n -> n * 2L)', 'Optional<Long>'],
    ['o.flatMap(x -> Optional.of(x.toCharArray()))', 'Optional<char[]>'],
    ['names.stream().map(StringBuilder::new).toArray(StringBuilder[]::new)', 'StringBuilder[]'],
    ['names.stream().collect(Collectors.groupingBy(x -> x.charAt(0), Collectors.counting()))', 'Map<Character, Long>'],
    ['names.stream().collect(Collectors.toCollection(TreeSet::new))', 'TreeSet<String>'],
    [
      'map.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, e -> e.getValue().size()))',
      'Map<String, Integer>',
    ],
    ['Comparator.comparing(String::length).reversed()', 'Comparator<String>'],
  ])('%s is %s', (expression, type) => {
    expect(typeOf(expression)).toBe(type);
  });

  it('takes type arguments from the target', () => {
    const file = java(`class A {
      List<Long> field = «new ArrayList<>()»;
      Optional<File> a() { return «Optional.empty()»; }
      void b(boolean t) { c(t ? «Set.of()» : null); Object o = (List<?>) «List.of()»; }
      void c(Set<String> s) { Supplier<List<Byte>> f = () -> «List.of()»; }
    }`);
    expect(file.typeNames()).toEqual([
      'ArrayList<Long>',
      'Optional<File>',
      'Set<String>',
      'List<Object>',
      'List<Byte>',
    ]);
  });

  it('types the parameters of lambdas, whichever node is asked about first', () => {
    const source = `class A { void m(List<File> files) {
      files.sort(Comparator.comparing(«f» -> «f.getName()», («a», b) -> «a.length()» - b.length()));
      Function<Long, Function<Byte, Object>> g = x -> y -> «x» + «y»;
      files.stream().map(f -> { var name = «f.toURI()»; return name; }).forEach(u -> «u».getHost());
    } }`;
    const expected = ['File', 'String', 'String', 'int', 'Long', 'Byte', 'URI', 'URI'];
    expect(java(source).typeNames()).toEqual(expected);
    const { nodes, types } = java(source);
    const backwards = nodes.reverse().map((node) => withoutPackages(typeName(types.typeOf(node))));
    expect(backwards.reverse()).toEqual(expected);
  });

  it('knows this, super, outer instances and anonymous classes', () => {
    const file = java(`class A<T> extends ArrayList<T> {
      class Inner { T value; Object a = «A.this», b = «A.super.get(0)»; }
      void m(A<String> other) { var a = «other.new Inner().value»; var o = new Object() { long n; }; var n = «o.n»; }
    }`);
    expect(file.typeNames()).toEqual(['A<T>', 'T', 'String', 'long']);
  });

  it('gives the type that the context wants', () => {
    const { nodes, types } = java(`class A { long m(List<String> l, int[] a) {
      l.add(«null»); a[0] = «'c'»; String.format("", «1»); var v = «2»; Number[] n = { «3» };
      return l.isEmpty() ? («4») : 5;
    } }`);
    const expected = nodes
      .map((node) => types.expectedTypeOf(node))
      .map((type) => type && withoutPackages(typeName(type)));
    expect(expected).toEqual(['String', 'int', 'Object', undefined, 'Number', 'long']);
  });

  it('answers questions of subtyping and assignment', () => {
    const { nodes, types } = java(`import lib.Gone; class A {
      «ArrayList<Integer>» a; «List<? extends Number>» b; «List<Number>» c; «int» d; «Long» e; «Gone» f; «List» g;
    }`);
    const [ints, some, numbers, int, long, gone, raw] = nodes.map((node) => types.typeOf(node));
    expect(
      [some, numbers, 'java.util.Collection', 'Object', 'java.util.Set'].map((t) => types.isSubtypeOf(ints!, t!)),
    ).toEqual(['yes', 'no', 'yes', 'yes', 'no']);
    expect(['lib.Gone', 'java.util.List', 'String'].map((name) => types.isSubtypeOf(gone!, name))).toEqual([
      'yes',
      'unknown',
      'no',
    ]);
    expect([
      types.isAssignable(int!, long!),
      types.isAssignable(long!, int!),
      types.isAssignable(raw!, numbers!),
    ]).toEqual(['no', 'no', 'yes']);
  });
});

describe('large expressions', () => {
  it('types a concatenation of 20,000 terms', () => {
    const terms = Array.from({ length: 20_000 }, () => 'n').join(' + ');
    expect(java(`class A { Object m(int n) { return «"" + ${terms}»; } }`).typeNames()).toEqual(['String']);
  });

  it('types a chain of 5,000 calls', () => {
    const chain = '.map(x -> x.trim()).filter(Objects::nonNull)'.repeat(2500);
    expect(java(`class A { Object m(Stream<String> s) { return «s${chain}»; } }`).typeNames()).toEqual([
      'Stream<String>',
    ]);
  });

  it('types 5,000 variables that depend on each other', () => {
    const locals = Array.from({ length: 5000 }, (_, n) => `var v${n + 1} = v${n};`).join('\n');
    expect(java(`class A { Object m(File v0) { ${locals} return «v5000»; } }`).typeNames()).toEqual(['File']);
  });

  it('types a chain of 5,000 conditionals, and one of conditions', () => {
    const choices = `String.valueOf(${'t ? "a" : '.repeat(5000)}«List.of(1)»)`;
    const conditions = `o instanceof File f${' && t'.repeat(5000)} && «f».exists()`;
    const file = java(`class A { void m(boolean t, Object o) { var a = «${choices}»; var b = ${conditions}; } }`);
    expect(file.typeNames()).toEqual(['String', 'List<Integer>', 'File']);
  });

  it('types lambdas nested 60 deep in overloaded generic calls', () => {
    let body = '«x0».length()';
    for (let depth = 59; depth >= 0; depth--) body = `with("", x${depth} -> get(() -> ${body}))`;
    const file = java(`class A {
      <T, R> R with(T t, Function<T, R> f) { return null; }
      <T, R> R with(T t, BiFunction<T, T, R> f) { return null; }
      <R> R get(Supplier<R> s) { return null; }
      void get(Runnable r) { }
      void m() { var v = «${body}»; }
    }`);
    expect(file.typeNames()).toEqual(['Integer', 'String']);
  });

  it('infers a call with 400 generic arguments', () => {
    const entries = Array.from({ length: 400 }, (_, n) => `Map.entry("k${n}", List.of(${n}))`).join(', ');
    expect(java(`class A { void m() { var v = «Map.ofEntries(${entries})»; } }`).typeNames()).toEqual([
      'Map<String, List<Integer>>',
    ]);
  });
});
