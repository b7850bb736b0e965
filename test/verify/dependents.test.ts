import { describe, expect, test } from 'vitest';
import { type Transform, transformFiles } from '../../src/index.js';

const replacing = (from: string, to: string): Transform => ({
  name: 'replace',
  transform: ({ source }) => source.replace(from, to),
});

/** The path of the file in which the replacement is found to break something. */
async function brokenBy(files: Record<string, string>, from: string, to: string) {
  expect(Object.values(files).filter((text) => text.includes(from))).toHaveLength(1);
  const { findings } = await transformFiles(files, replacing(from, to));
  return findings.map(({ message }) => /\((\S+):\d+\)$/.exec(message)?.[1] ?? message).join();
}

describe('a changed member', () => {
  const base = 'class Base { int size() { return 0; } }';

  test.each([
    ['through a subclass', 'class User { int f(Sub sub) { return sub.size(); } }'],
    ['through a type variable', 'class User { <T extends Sub> int f(T sub) { return sub.size(); } }'],
    ['in a lambda', 'class User { void f(java.util.List<Sub> l) { l.stream().mapToInt(s -> s.size()); } }'],
    ['by a method reference', 'class User { java.util.function.ToIntFunction<Sub> f = Sub::size; }'],
    ['in an anonymous subclass', 'class User { void f() { new Sub() { int g() { return size(); } }; } }'],
    ['by an override', 'class User { void f() { new Sub() { int size() { return 1; } }; } }'],
  ])('is checked where it is used %s', async (_, user) => {
    const files = { 'Base.java': base, 'Sub.java': 'class Sub extends Base {}', 'User.java': user };
    expect(await brokenBy(files, 'int size() { return 0', 'long size() { return 0')).toBe('User.java');
  });

  test('is checked where a static import brings it in', async () => {
    const files = {
      'p/Base.java': 'package p; public class Base { public static int size() { return 0; } }',
      'User.java': 'import static p.Base.*; class User { int n = size(); }',
    };
    expect(await brokenBy(files, 'static int', 'static long')).toBe('User.java');
  });

  test('is checked where a private field comes to hide an inherited one', async () => {
    const files = {
      'Base.java': 'class Base { int n; }',
      'Sub.java': 'class Sub extends Base { /**/ }',
      'User.java': 'class User { int f(Sub sub) { return sub.n; } }',
    };
    expect(await brokenBy(files, '/**/', 'private int n;')).toBe('User.java');
  });

  test('is checked where an import gives its type another meaning', async () => {
    const files = {
      'Base.java': 'import java.sql.Date; class Base { Date day; }',
      'User.java': 'class User { java.sql.Date f(Base base) { return base.day; } }',
    };
    expect(await brokenBy(files, 'import java.sql', 'import java.util')).toBe('User.java');
  });

  test('is checked where Lombok had generated it', async () => {
    const files = {
      'Base.java': 'import lombok.*; class Base { @Getter int n; }',
      'User.java': 'class User { int f(Base base) { return base.getN(); } }',
    };
    expect(await brokenBy(files, '@Getter', '')).toBe('User.java');
  });

  test('does not stand in the way of its namesakes', async () => {
    const files = { 'Base.java': base, 'User.java': 'class User { int f(java.util.List<?> l) { return l.size(); } }' };
    expect(await brokenBy(files, 'int size()', 'long size()')).toBe('');
  });
});

describe('code that does not name a changed class', () => {
  const shop = (type: string) => `class Shop { static java.util.List<${type}> all() { return null; } }`;

  test('may need the supertype of a value that it gets from elsewhere', async () => {
    const files = {
      'Base.java': 'class Base implements Cloneable {}',
      'Sub.java': 'class Sub extends Base {}',
      'Shop.java': shop('Sub'),
      'User.java': 'class User { void f() { Cloneable c = Shop.all().get(0); } }',
    };
    expect(await brokenBy(files, ' implements Cloneable', '')).toBe('User.java');
  });

  test('may pass a lambda for it', async () => {
    const files = {
      'Task.java': 'interface Task { void run() throws Exception; }',
      'Runner.java': 'class Runner { static void start(Task task) {} }',
      'User.java': 'class User { void f() { Runner.start(() -> Thread.sleep(1)); } }',
    };
    expect(await brokenBy(files, ' throws Exception', '')).toBe('User.java');
  });

  test('may switch over all its constants', async () => {
    const files = {
      'Kind.java': 'enum Kind { A, B }',
      'Shop.java': shop('Kind'),
      'User.java': 'class User { int f() { return switch (Shop.all().get(0)) { case A -> 1; case B -> 2; }; } }',
    };
    expect(await brokenBy(files, 'A, B', 'A, B, C')).toBe('User.java');
  });

  test('may inherit an abstract method from it', async () => {
    const files = {
      'Base.java': 'abstract class Base { /**/ }',
      'Sub.java': 'abstract class Sub extends Base {}',
      'User.java': 'class User { void f() { new Sub() {}; } }',
    };
    expect(await brokenBy(files, '/**/', 'abstract void run();')).toBe('User.java');
  });
});

test.each([
  ['a case', 'class User { void f(String s) { switch (s) { case Keys.NAME: } } }'],
  ['an annotation', '@SuppressWarnings(Keys.NAME + "s") class User {}'],
])('a field stays a constant if %s elsewhere needs one', async (_, user) => {
  const files = { 'Keys.java': 'class Keys { static final String NAME = "name"; }', 'User.java': user };
  expect(await brokenBy(files, '"name"', '"name".trim()')).toBe('User.java');
  expect(await brokenBy(files, '"name"', '"first" + "name"')).toBe('');
});

test('a method that names a changed class only in its header is checked with its body', async () => {
  const files = { 'Base.java': 'class Base { /**/ }', 'User.java': 'class User { Base f() { return null; } }' };
  expect(await brokenBy(files, '/**/', 'Base(int n) {}')).toBe('');
});

test('a new element of an annotation is checked where the annotation is used', async () => {
  const files = { 'Tag.java': '@interface Tag { /**/ }', 'User.java': '@Tag class User {}' };
  expect(await brokenBy(files, '/**/', 'int value();')).toBe('User.java');
});

describe('a method without @Override', () => {
  const files = {
    'Base.java': 'class Base { void run(int base) {} }',
    'Sub.java': 'class Sub extends Base { void run(int sub) {} public boolean equals(Object o) { return true; } }',
  };

  test('must go on overriding a method whose parameters change', async () => {
    expect(await brokenBy(files, 'int base', 'long base')).toBe('Sub.java');
  });

  test('must go on overriding when its own parameters change', async () => {
    expect(await brokenBy(files, 'int sub', 'long sub')).toContain(
      'run(long) of Sub would no longer override run(int) of Base',
    );
    expect(await brokenBy(files, 'Object o', 'Sub o')).toContain('would no longer override equals(Object) of Object');
  });

  test('must not come to override a method that was private', async () => {
    const hidden = { ...files, 'Base.java': 'class Base { private void run(int base) {} }' };
    expect(await brokenBy(hidden, 'private ', '')).toBe('Sub.java');
  });

  test('may lose its supertype, or the method that it overrides', async () => {
    expect(await brokenBy(files, ' extends Base', '')).toBe('');
    expect(await brokenBy(files, 'void run(int base) {}', '')).toBe('');
  });
});

test('a changed close() is checked where a try statement calls it', async () => {
  const files = {
    'Link.java': 'class Link implements AutoCloseable { public void close() {} }',
    'User.java': 'class User { void f() { try (Link link = new Link()) {} } }',
  };
  expect(await brokenBy(files, 'close()', 'close() throws Exception')).toBe('User.java');
});

test.each([
  ['a method', 'def f(Base base) { base.size() }', 'int size()', 'int count()'],
  ['a property', 'def f(Base base) { base.name }', 'String name', 'String title'],
  ['a parameter list', 'def f(Base base) { base.size() }', 'int size()', 'int size(int a, int b)'],
  ['a member class', 'new Base.Part()', 'static class Part {}', ''],
])('Groovy code must not lose %s', async (_, user, from, to) => {
  const files = {
    'Base.groovy': 'class Base { String name; int size() { 0 }; static class Part {} }',
    'user.groovy': user,
  };
  expect(await brokenBy(files, from, to)).toBe('user.groovy');
});

test('a package that moves whole is checked where a file still names it', async () => {
  const transform: Transform = {
    name: 'move',
    renames: () => [{ from: 'a.shop', to: 'a.store' }],
    transform: ({ source }) => source.replace('package a.shop', 'package a.store'),
    transformProject: (project) => project.file('a/shop/Cart.java')?.moveTo('a/store/Cart.java'),
  };
  const cart = { 'a/shop/Cart.java': 'package a.shop; public class Cart { }' };
  expect((await transformFiles(cart, transform)).files['a/store/Cart.java']).toContain('a.store');
  const withUser = { ...cart, 'User.java': 'import a.shop.*; class User { Cart cart; }' };
  await expect(transformFiles(withUser, transform)).rejects.toThrow('User.java:1');
});

test('a package that loses its last class must not stay imported on demand', async () => {
  const files = { 'a/Cart.java': 'package a; public class Cart { }', 'User.java': 'import a.*; class User { }' };
  expect(await brokenBy(files, 'package a;', 'package b;')).toBe('User.java');
  expect(await brokenBy({ ...files, 'a/Item.java': 'package  a; class Item { }' }, 'package a;', 'package b;')).toBe(
    '',
  );
});

test('a package that a move empties must not stay imported on demand', async () => {
  const transform: Transform = {
    name: 'move',
    renames: () => [{ from: 'a.Cart', to: 'b.Cart' }],
    transform: ({ source }) => source.replace('package a; public', 'package b; public'),
    transformProject: (project) => project.file('a/Cart.java')?.moveTo('b/Cart.java'),
  };
  const files = {
    'a/Cart.java': 'package a; public class Cart { }',
    'b/Item.java': 'package b; class Item { }',
    'User.java': 'import a.*; class User { }',
  };
  await expect(transformFiles(files, transform)).rejects.toThrow('User.java:1');
});

test.each([
  ['int', '1', '2'],
  ['String', '"a"', '"b"'],
])('a constant of type %s must not get the value of another case', async (type, first, second) => {
  const files = {
    'Codes.java': `class Codes { static final ${type} A = ${first}, B = ${second}; }`,
    'User.java': `class User { void f(${type} code) { switch (code) { case Codes.A: case Codes.B: } } }`,
  };
  expect(await brokenBy(files, `B = ${second}`, `B = ${first}`)).toBe('User.java');
});
