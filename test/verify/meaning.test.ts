import { expect, test } from 'vitest';
import rewriteCommand from '../../src/commands/rewrite.js';
import { transformSource } from '../../src/index.js';

const rewriting = (pattern: string, replacement: string) => ({
  use: rewriteCommand,
  options: { pattern, replacement, imports: [] },
});

async function reasons(source: string, pattern: string, replacement: string, path = 'A.java') {
  const { findings, changed } = await transformSource(source, rewriting(pattern, replacement), { path });
  expect(changed || findings.length > 0).toBe(true);
  return findings.map(({ message }) => message.replace('not rewritten: ', ''));
}

test.each(['A.java', 'A.groovy'])('a dropped "this." must leave the field meant, in %s', async (path) => {
  const source = 'class A { int n; int m;\n void set(int n) { this.n = n; this.m = n; } }';
  expect(await reasons(source, 'this.$F', '$F', path)).toEqual([
    '"n" would mean the variable on line 2, not the field of A',
  ]);
});

test('a dropped class name must leave the same method meant', async () => {
  const source = 'import static java.lang.Math.*; class A { int abs(int n) { return Math.abs(n) + Math.max(n, 1); } }';
  expect(await reasons(source, 'Math.$M($$$A)', '$M($$$A)')).toEqual([
    '"abs" would mean abs(int) of A, not abs(int) of Math',
  ]);
});

test('a dropped package must leave the same class meant', async () => {
  const source = 'import java.util.*; class A { Object day = new java.sql.Date(0); }';
  expect(await reasons(source, 'java.sql.Date', 'Date')).toEqual([
    expect.stringContaining('would mean the class java.util.Date'),
  ]);
});

test('"this" must stay the same object', async () => {
  const source = 'class A { Runnable task = new Runnable() { public void run() { System.out.println(this); } }; }';
  expect(await reasons(source, 'new Runnable() { public void run() { $$$B } }', '() -> { $$$B }')).toEqual([
    '"this" would mean the class A, not an anonymous class',
  ]);
});

test('a wider receiver must not give the call to another overload', async () => {
  const source = 'import java.util.*; class A { void f() { List<Integer> l = new ArrayList<>(); l.remove(0); } }';
  expect(await reasons(source, 'List<Integer> $X = $V;', 'Collection<Integer> $X = $V;')).toEqual([
    expect.stringContaining('would mean remove(Object) of Collection'),
  ]);
});

test('a new type may give a call to an overload that does the same, and to no other', async () => {
  const source = "class A { void f() { int n = 'a'; System.out.println(n); Math.max(n, 1); } }";
  expect(await reasons(source, 'int $X = $V;', 'long $X = $V;')).toEqual([]);
  expect(await reasons(source, 'int $X = $V;', 'Integer $X = (int) $V;')).toEqual([]);
  expect(await reasons(source, 'int $X = $V;', 'char $X = $V;')).toEqual([expect.stringContaining('println(char)')]);
});

test('a renamed variable keeps its uses', async () => {
  const field = 'class A { int mSize;\n void set(int size) { mSize = size; } }';
  expect((await transformSource(field, rewriting('mSize', 'size'))).changed).toBe(false);
  const local = 'class A { int f(int count) {\n int tmp = 1;\n return tmp + count; } }';
  expect((await transformSource(local, rewriting('tmp', 'count'))).changed).toBe(false);
  expect(await reasons(local, 'tmp', 'one')).toEqual([]);
});

test("an unqualified call of Object's methods must stay on the same object", async () => {
  const source = 'class A { Runnable task = new Runnable() { public void run() { toString(); } }; }';
  expect(await reasons(source, 'new Runnable() { public void run() { $$$B } }', '() -> { $$$B }')).toEqual([
    '"toString" would be that of another object',
  ]);
});

test('a dropped cast must leave the same field meant', async () => {
  const source = 'class B { int n; } class A extends B { int n; int f(A a) { return ((B) a).n; } }';
  expect(await reasons(source, '((B) $X)', '$X')).toEqual([
    '"n" would mean the field of A, not the field of B (line 1)',
  ]);
});

test('a class that gives up its superclass may take its members from elsewhere', async () => {
  const source =
    'import static java.lang.Math.*; class B { int abs(int n) { return n; } } class A extends B { int n = abs(1); }';
  expect(await reasons(source, 'class A extends B { $$$M }', 'class A { $$$M }')).toEqual([]);
});

test('extracted code may get its locals as parameters', async () => {
  const source = 'class A { int f(int n) { return n + 1; } }';
  const extracted = 'int f(int n) { return g(n); }\nint g(int n) { $$$B }';
  expect(await reasons(source, 'int f(int n) { $$$B }', extracted)).toEqual([]);
});

test('a field named owner must not move into a closure', async () => {
  const source = 'class A { String owner\n void f(List l) { for (x in l) { println owner } } }';
  expect(await reasons(source, 'for ($X in $L) { $$$B }', '$L.each { $X -> $$$B }', 'A.groovy')).toEqual([
    expect.stringContaining('"owner" would mean'),
  ]);
});

test('property syntax must call the accessor that it replaces', async () => {
  const source = `class A { String name; int size
    String getName() { name.trim() }
    void setSize(int n) { size = n + 1 }
    void f(A a, Map m) { setSize(1); println this.getName(); println a.getName(); println m.getClass() } }`;
  expect(await reasons(source, '$X.getName()', '$X.name', 'A.groovy')).toEqual([
    '"name" would mean the field of A, not getName() of A',
  ]);
  expect(await reasons(source, 'setSize($V)', 'size = $V', 'A.groovy')).toEqual([
    '"size" would mean the field of A, not setSize(int) of A',
  ]);
  expect(await reasons(source, '$X.getClass()', '$X.class', 'A.groovy')).toEqual([
    expect.stringContaining('a key of the map'),
  ]);
});

test('a result that type-checked code uses keeps its type', async () => {
  const source =
    "class B { String name() { '' } }\n@groovy.transform.CompileStatic class A { int f(B b) { b.name().length() } }";
  expect(await reasons(source, 'String name() { $$$B }', 'def name() { $$$B }', 'A.groovy')).toEqual([
    expect.stringContaining('"length"'),
  ]);
});

test.each([
  ['static int two() { 2 }', 'int two() { 2 }', 'the instance method two() cannot be called in static code'],
  ['static int four() { $$$B }', 'int four() { $$$B }', 'four() of A is not static, so it needs an instance'],
  ['A.four()', 'A.own()', 'own() of A is not static, so it needs an instance'],
])('dynamic Groovy must not call an instance method without an instance: %s', async (pattern, replacement, reason) => {
  const source = 'class A { static int two() { 2 }; static int four() { two() * 2 }; int own() { A.four() } }';
  expect(await reasons(source, pattern, replacement, 'A.groovy')).toEqual([expect.stringContaining(reason)]);
});

test('a Groovy call on a class may go to its Class object', async () => {
  const source = 'class A { String getName() { "a" }; static show() { A.getSimpleName() } }';
  expect(await reasons(source, 'A.getSimpleName()', 'A.getName()', 'A.groovy')).toEqual([]);
});

test('an assignment that a change adds is blamed, and not the "final" that was there', async () => {
  const source = 'class A { final int size = 0;\n void f() { clear(); }\n void clear() { } }';
  expect(await reasons(source, 'clear();', 'size = 0;')).toEqual([
    '"size" is final, so it cannot be assigned on line 2',
  ]);
});
