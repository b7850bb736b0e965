import { transformFiles, transformSource } from 'jvmshift';
import { defineTest } from 'jvmshift/testing';
import { describe, expect, it } from 'vitest';

const TRANSFORM = 'deprecated-constructors';

defineTest(TRANSFORM, '__testfixtures__/deprecated-constructors');

describe('--forbid', () => {
  async function verdict(forbid: string, source: string, path = 'A.java') {
    const { findings } = await transformSource(source, TRANSFORM, { path, options: { forbid: [forbid] } });
    return findings.map(({ certain }) => (certain ? 'certain' : 'uncertain')).join() || 'none';
  }

  it.each([
    ['com.acme.Client(String)', 'new Client("a")', 'certain'],
    ['com.acme.Client(String)', 'new Client(null)', 'uncertain'],
    ['com.acme.Client(String)', 'new Client(Other.name())', 'uncertain'],
    ['com.acme.Client(String)', 'new Client(1)', 'none'],
    ['com.acme.Client(String)', 'new org.other.Client("a")', 'none'],
    ['com.acme.Client(long)', 'new Client(1)', 'uncertain'],
    ['com.acme.Client(String...)', 'new Client("a", "b")', 'uncertain'],
    ['com.acme.Client(File)', 'new Client(new java.io.File("a"))', 'certain'],
    ['com.acme.Client', 'new Client(1, 2)', 'certain'],
    ['com.acme.Client <init>(int, ..)', 'new Client(1, 2)', 'certain'],
    ['Client()', 'new Client() { }', 'certain'],
    ['com.acme.pool.Pool()', 'new Pool()', 'certain'],
    ['java.util.Random(long)', 'new java.util.Random(1)', 'certain'],
    ['java.util.Random(long)', 'new java.util.Random()', 'none'],
  ])('%s on %s: %s', async (forbid, call, expected) => {
    const source = `import com.acme.Client; import com.acme.pool.*; class A { Object o = ${call}; }`;
    expect(await verdict(forbid, source)).toBe(expected);
  });

  it.each([
    ['A(int)', 'enum A { X(1), Y; A() { } A(int n) { } }'],
    ['A(int)', 'class A { A() { this(1); } A(int n) { } }'],
    ['com.acme.Base()', 'class A extends com.acme.Base { }'],
    ['com.acme.Base(int)', 'class A extends com.acme.Base { A() { super(1); } }'],
    ['Thread()', '@SuppressWarnings("deprecation") class A { Object o = new Thread(); }'],
  ])('finds %s in %s', async (forbid, source) => {
    expect(await verdict(forbid, source)).toBe('certain');
  });

  it('takes a GString for a String', async () => {
    expect(await verdict('com.acme.Client(String)', 'new com.acme.Client("$host")', 'a.groovy')).toBe('certain');
  });

  it.each(['', 'Client(String', 'Client(String name)', 'com.acme.Client connect(String)'])(
    'refuses %j',
    async (forbid) => {
      await expect(verdict(forbid, 'class A { }')).rejects.toThrow(/--forbid .* is not a constructor/);
    },
  );
});

describe('a Groovy file that does not parse', () => {
  it.each([
    ['def a = (', 0, 0],
    ['def a = [1, (', 0, 1],
    ['def a = new A(', 1, 0],
  ])('%s gives %i errors and %i warnings', async (source, errors, warnings) => {
    const result = await transformFiles({ 'a.groovy': source }, TRANSFORM);
    expect([result.errors.length, result.warnings.length]).toEqual([errors, warnings]);
  });
});

describe('--mark', () => {
  const files = { 'Old.java': 'class Old { /** @deprecated not {@code \\\\users} */ Old() { } }' };
  const marked = async (source: string) =>
    (await transformSource(source, TRANSFORM, { files, options: { mark: true } })).output;

  it('uses a block comment where nothing starts a line, and keeps the advice harmless', async () => {
    const output = await marked('import java.util.*; class A { Object o = new Old(); }');
    expect(output).toBe(
      'import java.util.*; /* TODO: Old() is deprecated: not \\\\ users */ class A { Object o = new Old(); }',
    );
    expect(await marked(output)).toBe(output);
  });

  it('knows its mark after it was wrapped', async () => {
    const source = 'class A {\n  // TODO: Old() is\n  // deprecated: ask first\n  Object o = new Old();\n}';
    expect(await marked(source)).toBe(source);
  });
});
