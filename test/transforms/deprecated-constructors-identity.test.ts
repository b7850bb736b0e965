import { transformFiles } from 'jvmshift';
import { describe, expect, test } from 'vitest';

const IMPORTS = 'import java.util.*; import java.util.function.*;\n';
const BOX = 'new Integer(1)';

/** Each text is a file, named after its first class. `@@` stands for what is done with the object `v`. */
async function messagesFor(texts: readonly string[], use: string, extension = 'java') {
  const entries = texts.map((text) => [
    `${/(?:class|interface) (\w+)/.exec(text)?.[1]}.${extension}`,
    IMPORTS + text.replace('@@', use),
  ]);
  const { findings } = await transformFiles(Object.fromEntries(entries), 'deprecated-constructors', {
    options: { fix: true },
  });
  return findings.map(({ message }) => message);
}

describe.each([
  [
    "a lambda of a library's interface",
    `class Bus { List<Consumer<Integer>> all; void on(Consumer<Integer> c) { all.add(c); } void fire() { for (var c : all) c.accept(${BOX}); } }`,
    'class Door { Bus bus; void watch(Consumer<Integer> c) { bus.on(c); } }',
    'class Use { void m(Door d, Integer w) { d.watch(v -> System.out.println(@@)); } }',
  ],
  [
    'a lambda that is handed to a collection',
    `class Ids { private List<Integer> all = List.of(${BOX}); void each(Consumer<Integer> c) { all.forEach(c); } }`,
    'class Use { void m(Ids ids, Integer w) { ids.each(v -> System.out.println(@@)); } }',
  ],
  [
    "a lambda of the project's interface",
    'interface Sink { void take(Integer n); }',
    `class Tap { void pour(Sink s) { s.take(${BOX}); } }`,
    'class Use { void m(Tap t, Integer w) { t.pour(v -> System.out.println(@@)); } }',
  ],
  [
    "the project's own Iterable",
    `class Ids implements Iterable<Integer> { static Ids all() { return new Ids(); } public Iterator<Integer> iterator() { return new Iterator<>() {
      public boolean hasNext() { return true; } public Integer next() { return ${BOX}; } }; } }`,
    'class Use { void m(Integer w) { for (Integer v : Ids.all()) System.out.println(@@); } }',
  ],
  [
    "the project's own list",
    'class Ids extends ArrayList<Integer> { Object m(Integer w) { Integer v = get(0); return @@; } }',
    `class Use { void m(Ids ids) { ids.add(${BOX}); } }`,
  ],
  [
    "Lombok's builder for a constructor",
    'class Order { @lombok.Builder Order(Integer v, Integer w) { System.out.println(@@); } }',
    `class Use { void m() { Order.builder().v(${BOX}).build(); } }`,
  ],
  [
    'a builder whose methods are not known',
    '@lombok.Builder(builderClassName = Names.B) class Order { private Integer v; Object m(Integer w) { return @@; } }',
    `class Use { void m() { Order.builder().v(${BOX}).build(); } }`,
  ],
  [
    "Lombok's builder",
    '@lombok.Builder class Order { private Integer v; Object m(Integer w) { return @@; } }',
    `class Use { void m() { var b = Order.builder(); b.v(${BOX}); } }`,
  ],
])('an object that goes through %s', (_, ...texts) => {
  test('stays if its identity is compared', async () => {
    expect(await messagesFor(texts, 'v == w')).toEqual([expect.stringContaining('compared with ==')]);
  });

  test('is shared otherwise', async () => {
    expect(await messagesFor(texts, 'v.equals(w)')).toEqual([]);
  });
});

test("an object that reaches another file's closure stays", async () => {
  const texts = [`class Tap { static pour(Closure c) { c(${BOX}) } }`, 'class Use { def m(w) { Tap.pour { @@ } } }'];
  expect(await messagesFor(texts, 'it.is(w)', 'groovy')).toEqual([expect.stringContaining('compared with is()')]);
});

test('an object that gets into more files than are followed stays', async () => {
  const relays = Array.from(
    { length: 40 },
    (_, n) => `class R${n} { static void r${n}(Integer v) { R${n + 1}.r${n + 1}(v); } }`,
  );
  const texts = [`class Use { void m() { R0.r0(${BOX}); } }`, ...relays];
  expect(await messagesFor(texts, '')).toEqual([expect.stringContaining('more files than are followed')]);
});

describe('an object in a collection', () => {
  const text = `class Use { void m(Set<Object> plain) { Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Integer> all = List.of(${BOX}); @@; } }`;

  test.each([
    'seen.addAll(all)',
    'all.forEach(seen::add)',
    'Collections.addAll(seen, all.get(0))',
    'all.stream().collect(java.util.stream.Collectors.toMap(k -> k, k -> 1, (a, b) -> a, WeakHashMap::new))',
    'new java.util.concurrent.atomic.AtomicMarkableReference<>(all.get(0), true).attemptMark(1, false)',
  ])('stays for %s', async (use) => {
    expect(await messagesFor([text], use)).toEqual([expect.stringContaining('where identity matters')]);
  });

  test('is shared when it is copied to an ordinary one', async () => {
    expect(await messagesFor([text], 'plain.addAll(all)')).toEqual([]);
  });
});

test('a call under @Newify is left with the reason', async () => {
  const texts = ["@Newify([Long]) class Use { def m() { Long('4') } }"];
  expect(await messagesFor(texts, '', 'groovy')).toEqual([expect.stringContaining('not fixed: only a call')]);
});
