import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';

const STORE = `package shop;

import java.sql.PreparedStatement;

class Store {
    Store(PreparedStatement s) throws Exception {
        s.execute("a");
        s.execute();
    }

    void purge(java.sql.Statement s, Pool pool) {
        new Thread() { public void run() { s.execute("b"); } };
        pool.get().execute("c");
    }
}
`;
const LISTS = {
  'A.java':
    'class A {\n  void f(java.util.List<A> l, java.util.Set<A> s) {\n    l.add(\n      this);\n    s.add(this);\n  }\n}\n',
  'b.groovy': 'def f(l) { l.add 1 }\n',
};

describe('find', () => {
  test('prints each match on a line, and fails only with --check', () => {
    const { jvmshift } = project(LISTS);
    expect(jvmshift(['find', '$L.add($X)'])).toMatchObject({
      status: 0,
      stdout: 'A.java:3:5: l.add( this)\nA.java:5:5: s.add(this)\nb.groovy:1:12: l.add 1\n',
      stderr: '2 files: 3 matches\n',
    });
    expect(jvmshift(['find', '$L.add($X)', '--check']).status).toBe(1);
    const none = jvmshift(['find', '$l.add($X)', '--check']);
    expect(none).toMatchObject({ status: 0, stderr: expect.stringContaining('starts with a capital') });
  });

  test('gives matches as findings in JSON, and those of an unknown type as uncertain', () => {
    const { stdout } = project(LISTS).jvmshift(['find', '$L.add($X)', '--where', 'L: java.util.List', '--format=json']);
    expect(JSON.parse(stdout)).toMatchObject({
      files: [],
      findings: [
        { transform: 'find', path: 'A.java', line: 3, column: 5, message: 'l.add( this)', fixed: false, certain: true },
        { path: 'b.groovy', certain: false },
      ],
      summary: { changed: 0, unchanged: 2, errors: 0, findings: 2 },
    });
  });

  test.each(['return $X;', '$L.add($$$A)', 'if ($C) $S', 'f($X) + f($X)', 'a(); $L.add($X);', '$L.add(() -> { })'])(
    'prints the same for %s without the text filters',
    (pattern) => {
      const { jvmshift } = project({
        'A.java': `class A { int m() {
          a(); b(); l.add(1); a(); l /* c */ .
            add(() -> { b(); });
          ${'b();'.repeat(500)}
          if (c) b(); else l.add(() -> { });
          if (c) return f(() -> { a(); }) + f(() -> { b(); });
          return f(1) + f(1);
        } }`,
      });
      const { stdout } = jvmshift(['find', pattern]);
      expect(stdout).toContain('A.java');
      expect(jvmshift(['find', pattern, '--no-prefilter']).stdout).toBe(stdout);
    },
  );

  test('--method goes through subtypes, and names the class and method around each call', () => {
    const { stdout } = project({ 'Store.java': STORE }).jvmshift([
      'find',
      '--method',
      'java.sql.Statement execute(String)',
    ]);
    expect(stdout.trimEnd().split('\n')).toEqual([
      'Store.java:7:9: s.execute("a")  in shop.Store.<init>',
      'Store.java:12:44: s.execute("b")  in shop.Store.purge',
      expect.stringMatching(/^Store.java:13:9: uncertain: pool.get\(\).execute\("c"\) {2}in shop.Store.purge .*Pool/),
    ]);
  });

  test("--method finds references, constructors and Groovy's properties", () => {
    const { jvmshift } = project({
      'A.java': 'class A { java.util.function.Function<java.io.File, String> f = java.io.File::getName; }',
      'b.groovy': 'def name = 1\nprintln new File("$name").name',
    });
    expect(jvmshift(['find', '--method', 'java.io.File getName()']).stdout).toBe(
      'A.java:1:65: java.io.File::getName  in A\nb.groovy:2:9: new File("$name").name  in b\n',
    );
    expect(jvmshift(['find', '--method', 'java.io.File <init>(..)']).stdout).toBe(
      'b.groovy:2:9: new File("$name")  in b\n',
    );
  });
});

test('rewrite changes what has the type, imports, and reports what may have it', () => {
  const { jvmshift, read } = project(LISTS);
  const args = [
    'rewrite',
    '$L.add($X)',
    'Collections.addAll($L, $X)',
    '--where=L: java.util.Set',
    '--import=java.util.Collections',
  ];
  expect(jvmshift([...args, '--check']).status).toBe(1);
  expect(read('A.java')).toBe(LISTS['A.java']);
  expect(jvmshift(args)).toMatchObject({ status: 0, stderr: expect.stringMatching(/b.groovy:1:12: uncertain/) });
  expect(read('A.java')).toBe(
    `import java.util.Collections;\n\n${LISTS['A.java'].replace('s.add(', 'Collections.addAll(s, ')}`,
  );
  expect(read('b.groovy')).toBe(LISTS['b.groovy']);
});

test.each([
  [['find'], 'find needs a pattern'],
  [['find', 'f($X'], 'does not parse'],
  [['find', 'f($X)', '--where', 'X'], '--where takes a variable and a type'],
  [['find', '--method', 'execute'], 'is not a method pattern'],
  [['rewrite', 'f($X)', 'g($Y)'], 'uses $Y'],
  [['rewrite', 'f($X)', 'src'], 'the replacement is missing'],
  [['new', 'a b'], 'no name for a transform'],
  [['test'], 'jvmshift new NAME'],
])('%j is refused before any file is read', (args, advice) => {
  const { status, stderr } = project({ 'src/Broken.java': 'class f {' }).jvmshift(args);
  expect(status).toBe(2);
  expect(stderr).toContain(advice);
  expect(stderr).not.toContain('Broken');
});

test('new makes transforms that pass their tests, and test tells when they stop doing so', () => {
  const { jvmshift, read, write } = project();
  for (const name of ['first', 'mods/second.js', 'third.yaml']) expect(jvmshift(['new', name]).status).toBe(0);
  expect(jvmshift(['test'])).toMatchObject({ status: 0, stdout: expect.stringContaining('3 cases: 3 passed') });
  expect(jvmshift(['new', 'first']).stderr).toContain('first.ts exists already');

  write({
    'first.ts': read('first.ts').replace("'$C.isEmpty()'", "'$C.none()'"),
    '__testfixtures__/stray/a.input.java': '',
  });
  const { status, stdout } = jvmshift(['test']);
  expect(status).toBe(1);
  expect(stdout).toMatch(/FAIL first.ts: basic.java\n.*\+ +return items.none\(\);/s);
  expect(stdout).toContain('these cases belong to no transform');
  expect(jvmshift(['test', 'mods/second']).stdout).toContain('1 case: 1 passed');
});
