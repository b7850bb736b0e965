import { transformFiles } from 'jvmshift';
import { defineInlineTest, type TestCase } from 'jvmshift/testing';
import { describe, expect, it } from 'vitest';

const rename = (name: string, method: string, testCase: TestCase, to = 'g') =>
  defineInlineTest('rename-method', { name, options: { method, to }, ...testCase });

describe('rename-method and the methods that generated code calls', () => {
  const getter = 'String n; String getN() { return n + "!"; }';
  const refuses = (method: string, input: string, annotation: string, language: 'java' | 'groovy' = 'java') =>
    rename(input, method, { language, input, error: `is called by the code that @${annotation} generates` });
  const renames = (input: string) => rename(input, 'A getN()', { input, output: input.replace('getN', 'g') });

  refuses('A getN()', `@lombok.Data class A { ${getter} }`, 'Data');
  refuses('A getN()', `import lombok.*; @ToString class A { ${getter} }`, 'ToString');
  refuses(
    'A canEqual(..)',
    '@lombok.EqualsAndHashCode class A { boolean canEqual(Object o) { return false; } }',
    'EqualsAndHashCode',
  );
  refuses(
    'A f()',
    '@lombok.Builder class A { @lombok.Builder.ObtainVia(method = "f") int n; int f() { return 1; } }',
    'Builder',
  );
  refuses(
    'A.ABuilder n(int)',
    '@lombok.Builder(toBuilder = true) class A { int n; static class ABuilder { ABuilder n(int n) { return this; } } }',
    'Builder',
  );
  refuses('A getN()', `@groovy.transform.ToString class A { ${getter} }`, 'ToString', 'groovy');
  refuses('A getN()', "@groovy.transform.ToString(includes = 'n') class A { def getN() { 1 } }", 'ToString', 'groovy');
  refuses(
    'A setN(int)',
    '@groovy.transform.builder.Builder class A { int n; void setN(int v) { n = -v } }',
    'Builder',
    'groovy',
  );
  renames(`@lombok.ToString(doNotUseGetters = true) class A { ${getter} }`);
  renames('@lombok.ToString class A { String n; String getN() { return n; } }');
  renames('@lombok.Data class A { String getN() { return "!"; } }');
  rename('a method that @Cleanup calls', 'A close()', {
    input: {
      'A.java': 'class A { void close() {} }',
      'B.java': 'class B { void m() { @lombok.Cleanup A a = new A(); } }',
    },
    error: 'B.java:1: @Cleanup calls close by that name',
  });
});

describe('rename-method and @Delegate', () => {
  const target = { 'A.groovy': 'class A { def f() { 1 } }' };
  const renamed = (files: Record<string, string>) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replaceAll('f()', 'g()')]));
  const family = {
    ...target,
    'I.groovy': 'interface I { def f() }',
    'W.groovy': 'class W implements I { @Delegate A a }',
    'S.groovy': 'class S extends W { def f() { 2 } }',
  };

  for (const owner of ['A', 'I', 'W', 'S'])
    rename(`a forwarding method joins its family, from ${owner}`, `${owner} f()`, {
      input: family,
      output: renamed(family),
    });
  it('does not read a broken file that only has the word', async () => {
    const input = { ...target, 'Other.java': 'class Other { Delegate d( }' };
    const { files } = await transformFiles(input, 'rename-method', { options: { method: 'A f()', to: 'walk' } });
    expect(files['A.groovy']).toBe('class A { def walk() { 1 } }');
  });
  rename('the delegating class has the new name', 'A f()', {
    input: { ...target, 'W.groovy': 'class W { @Delegate A a; def g() { 2 } }' },
    error: 'would clash with W g()',
  });
  rename('it forwards to the JDK', 'W trim()', {
    input: { 'W.groovy': 'class W { @Delegate String text }' },
    error: 'java.lang.String trim(), which is outside the project',
  });
  for (const selection of ["includes = ['f']", "excludes = 'toString, f'"])
    rename(selection, 'A f()', {
      input: { ...target, 'W.groovy': `class W { @Delegate(${selection}) A a }` },
      error: 'W.groovy:1: @Delegate lists f by name',
    });
  rename('a listed type has the method too', 'A f()', {
    input: {
      'A.java': 'class A { public void f() {} }',
      'W.java': 'class W { interface Only { void f(); } @lombok.experimental.Delegate(types = Only.class) A a; }',
    },
    error: 'as it lists W.Only',
  });
});

describe('change-type and builders', () => {
  const change = (name: string, testCase: TestCase, options = { from: 'A', to: 'B' }) =>
    defineInlineTest('change-type', { name, options, ...testCase });
  const error = 'keep it with builderClassName = "ABuilder"';
  const partial = '@lombok.Builder class A { int n; static class ABuilder { int n = 1; } }';
  const named = 'class Outer { @lombok.Builder(builderClassName = "ABuilder") static class A { } A.ABuilder b; }';

  change('one that is written in part', { input: partial, error });
  change('one of @SuperBuilder, which cannot be named', {
    input: '@lombok.experimental.SuperBuilder class A { ABuilder<?, ?> b; }',
    error: 'ABuilder would get a new name too, from @SuperBuilder',
  });
  change('one that another file names', {
    input: { 'A.java': '@lombok.Builder class A { int n; }', 'U.java': 'class U { A.ABuilder b; }' },
    error,
  });
  change(
    'the builder itself',
    { input: partial, error: 'would still make a class ABuilder' },
    { from: 'A.ABuilder', to: 'A.Maker' },
  );
  change(
    'one with a name of its own',
    { input: named, output: named.replace('class A ', 'class B ').replace('A.ABuilder', 'B.ABuilder') },
    { from: 'Outer.A', to: 'Outer.B' },
  );
});

defineInlineTest('optional-unwrap', {
  name: 'a wrapper that generated code calls stays',
  options: { inlineWrappers: true },
  input: `@lombok.ToString class A {
    String n;
    java.util.Optional<String> find() { return null; }
    private String getN() { return find().orElse(null); }
  }`,
  findings: ['the code that @ToString generates calls it'],
});
