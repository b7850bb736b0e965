import { describe, expect, it } from 'vitest';
import { typeName } from '../../src/api/index.js';
import { java, withoutPackages } from './ask.js';

describe('variables in Java', () => {
  it('follows scopes and shadowing', () => {
    const file = java(`class B { long x; private int y; } class A { String x, y;
      void m(List<? extends File> files) throws Exception {
        use(«x»); { int x = «x» = 1; } for (var x : files) use(«x»); use(«this.x»);
        try (var x = new StringReader("")) { use(«x»); } catch (IOException | RuntimeException x) { use(«x»); }
        switch (1) { case 0: byte x[]; default: use(«x»); }
        char x = 0; new B() { Object a = «x», b = «y»; };
      }
      void use(Object... «o») {}
    }`);
    expect(file.variables()).toEqual([
      'field of A',
      'local int',
      'local File',
      'field of A',
      'local StringReader',
      'local Exception',
      'local byte[]',
      'field of B',
      'field of A',
      'local Object[]',
    ]);
  });

  it('scopes pattern variables by flow', () => {
    const file = java(`class A { int s; void m(Object o) {
      if (o instanceof String s && «s».isEmpty()) use(«s»); else use(«s»);
      use(!(o instanceof File s) || «s».exists() ? «s» : «s»);
      while (!(o instanceof Long s)) { if (o == null) break; }
      use(«s»);
      if (!(o instanceof Byte s)) { use(«s»); return; }
      use(«s»);
    } void use(Object o) {} }`);
    const field = 'field of A';
    expect(file.variables()).toEqual([
      'local String',
      'local String',
      field,
      'local File',
      field,
      'local File',
      field,
      field,
      'local Byte',
    ]);
  });

  it('types the components of record patterns, and enum labels', () => {
    const file = java(`sealed interface Shape<T> {} record Pair<T>(T left, List<T> rest) implements Shape<T> {}
      class A { int NEW; Object m(Shape<File> shape, Thread.State state) {
        switch (state) { case «NEW»: break; default: }
        return switch (shape) { case Pair(var left, var rest) when «left».exists() -> «rest»; case Pair<File> p -> «p»; };
      } }`);
    expect(file.variables()).toEqual(['field of Thread.State', 'local File', 'local List<File>', 'local Pair<File>']);
  });

  it('finds the uses of a variable, and the locals in scope', () => {
    const { nodes, types } = java(`class A { int «n»; int n() { return n; }
      int m(A a, int «n») { n: for (;;) { int k = «n» + a.n + this.n + n(); break n; } return n; } }`);
    const usesOf = (index: number) => {
      const found = types.variableOf(nodes[index]!);
      return found.kind === 'resolved' ? types.usesOf(found.target).map((use) => use.parent!.text) : [];
    };
    expect(usesOf(0)).toEqual(['return n;', 'a.n', 'this.n']);
    expect(usesOf(1)).toEqual(['n + a.n', 'return n;']);
    expect(types.localsAt(nodes[2]!).map(({ name }) => name)).toEqual(['k', 'n', 'a']);
  });

  it.each([
    ['int «x» = 1;', true],
    ['int «x» = 1; (x)++;', false],
    ['int «x»; x = 1;', true],
    ['int «x»; x = 1; x = 2;', false],
    ['int «x»; if (t) x = 1; else if (!t) x = 2; else x = 3;', true],
    ['int «x»; if (t) x = 1; x = 2;', false],
    ['int «x»; if (t) { x = 1; return; } x = 2;', true],
    ['int «x»; while (t) x = 1;', false],
    ['int «x»; while (t) { x = 1; continue; }', false],
    ['int «x»; while (true) { if (t) { x = 1; break; } }', true],
    ['while (t) { int «x»; x = 1; }', true],
    ['int «x»; try { x = 1; } catch (Error e) { x = 2; }', false],
    ['int «x»; try { x = 1; return; } finally { x = 2; }', false],
    ['int «x»; try { x = 1; } catch (Error e) { return; }', true],
    ['int «x»; switch (1) { case 0: x = 1; break; default: x = 2; }', true],
    ['int «x»; switch (1) { case 0: x = 1; default: x = 2; }', false],
    ['int «x»; switch (1) { case 0 -> x = 1; default -> x = 2; }', true],
    ['for (int «x» : new int[0]) { x = 1; }', false],
  ])('effectively final in `%s`: %s', (body, expected) => {
    const { nodes, types } = java(`class A { void m(boolean t) { ${body} } }`);
    const found = types.variableOf(nodes[0]!);
    expect(
      found.kind === 'resolved' && found.target.kind === 'local' ? types.isEffectivelyFinal(found.target) : null,
    ).toBe(expected);
  });
});

describe('checked exceptions', () => {
  it.each([
    ['new FileReader("").read(); throw new IllegalStateException();', ['IOException', 'FileNotFoundException']],
    ['Runnable r = () -> { }; Task<IOException> t = () -> in.read();', []],
    ['try { in.read(); Thread.sleep(1); } catch (IOException e) { }', ['InterruptedException']],
    ['try { in.read(); } catch (Exception e) { throw e; }', ['IOException']],
    ['try { in.read(); } catch (Exception e) { e = null; throw e; }', ['Exception']],
    ['try { in.read(); } finally { return; }', []],
    ['try (in) { }', ['IOException']],
    ['new Object() { int n = in.read(); void f() throws Exception { throw new Exception(); } };', ['IOException']],
    ['Optional.empty().orElseThrow(EOFException::new);', ['EOFException']],
    ['run(() -> 1);', []],
    ['run(() -> run(() -> in.read()));', ['IOException']],
    ['use(() -> run(() -> in.read()));', ['IOException']],
    ['Gone.run();', ['unknown']],
    ['try { Gone.run(); } catch (Throwable e) { }', []],
    ['System.out.println(Gone.X);', []],
  ])('`%s` throws %j', (body, expected) => {
    const { nodes, types } = java(`class A {
      interface Task<X extends Exception> { Object call() throws X; }
      <T, X extends Exception> T run(Task<X> task) throws X { return null; }
      interface Job<X extends Exception> { void call() throws X; }
      <X extends Exception> void use(Job<X> job) throws X { }
      void m(Reader in) throws Exception «{ ${body} }»
    }`);
    expect(types.checkedExceptionsOf(nodes[0]!).map((type) => withoutPackages(typeName(type)))).toEqual(expected);
  });
});
