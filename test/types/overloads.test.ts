import { describe, expect, it } from 'vitest';
import { signatureOf } from '../../src/api/index.js';
import { java, open } from './ask.js';

describe('overloads in Java', () => {
  it('widens before it boxes, and boxes before it uses varargs', () => {
    const file = java(`class A {
      void f(long n) {} void f(Integer n) {} void f(Object o) {} void f(int... n) {}
      void m(Integer boxed, Short small) { «f(1)»; «f(boxed)»; «f(small)»; «f(1.0)»; «f()»; «f(1, boxed)»; }
    }`);
    expect(file.targets()).toEqual([
      'A f(long)',
      'A f(Integer)',
      'A f(Object)',
      'A f(Object)',
      'A f(int...)',
      'A f(int...)',
    ]);
  });

  it('tells functional interfaces apart by shape and by result', () => {
    const file = java(`class A {
      void f(Runnable r) {} void f(Supplier<Object> s) {} void g(IntSupplier s) {} void g(Supplier<Integer> s) {}
      void m(Integer boxed) {
        «f(() -> {})»; «f(() -> 1)»; «f(() -> { throw new Error(); })»; «f(System::gc)»; «g(() -> 1)»; «g(() -> boxed)»;
      }
    }`);
    expect(file.targets()).toEqual([
      'A f(Runnable)',
      'A f(Supplier)',
      'A f(Supplier)',
      'A f(Runnable)',
      'A g(IntSupplier)',
      'A g(Supplier)',
    ]);
  });

  it('passes over what is not accessible', () => {
    const base = `package p; public class Base {
      public void f(Object o) {} protected void f(CharSequence s) {} void f(String s) {}
      public Base(Object o) {} protected Base(String s) {}
    }`;
    const file = java(
      `class A extends p.Base {
        A() { «super("");» }
        void m(p.Base other) { «f("")»; «other.f("")»; «super.f("")»; «new p.Base("")»; «new p.Base("") {}»; }
      }`,
      { 'p/Base.java': base },
    );
    const [open, guarded] = ['p.Base f(Object)', 'p.Base f(CharSequence)'];
    expect(file.targets()).toEqual([
      'p.Base <init>(String)',
      guarded,
      open,
      guarded,
      'p.Base <init>(Object)',
      'p.Base <init>(String)',
    ]);
  });

  it('searches the innermost class that has the name, then static imports', () => {
    const file = java(`import static java.lang.Math.*; import static java.util.Objects.hash;
      class A { void f(int n) {} class B { void f(long n) {} void m() { «f(1)»; «max(1, 2f)»; «hash(1)»; } } }`);
    expect(file.targets()).toEqual(['A.B f(long)', 'Math max(float, float)', 'Objects hash(Object...)']);
  });

  it('prefers a single static import to a better fit on demand', () => {
    const file = java(`import static java.lang.String.valueOf; import static java.lang.Long.*;
      class A { Object a = «valueOf("1")», b = «valueOf("1", 2)»; }`);
    expect(file.targets()).toEqual(['String valueOf(Object)', 'Long valueOf(String, int)']);
  });

  it('resolves method references and enum constants', () => {
    const file = java(`enum A {
      «ONE(1)», «@Deprecated NONE»; A(int n) {} A() {}
      Function<String, Integer> a = «Integer::valueOf»; Function<Integer, Long> b = «Long::new»;
      BiFunction<String, Character, Integer> c = «String::indexOf»; Consumer<char[]> d = «System.out::println»;
    }`);
    expect(file.targets()).toEqual([
      'A <init>(int)',
      'A <init>()',
      'Integer valueOf(String)',
      'Long <init>(long)',
      'String indexOf(int)',
      'PrintStream println(char[])',
    ]);
  });

  it('finds the implicit call of a superclass constructor', () => {
    const { nodes, types } = java(`class A { A(String... s) {} A(int n) {} }
      «class B extends A {}» «class C extends A { «C() {}» «C(int n) { super(n); }» }» «interface D {}»`);
    const found = nodes
      .map((node) => types.implicitSuperOf(node))
      .map((r) => r?.kind === 'resolved' && signatureOf(r.target));
    expect(found).toEqual(['A <init>(java.lang.String...)', false, 'A <init>(java.lang.String...)', false, false]);
  });
});

describe('calls that involve missing classes', () => {
  it('resolves an unknown argument only where no other overload is possible', () => {
    const file = java(`class A {
      void f(int n) {} void f(String s) {} void g(int n, Object o) {} void g(String s, Object o) {}
      void m() { «f(Gone.x())»; «g(1, Gone.x())»; «f(1, 2)»; }
    }`);
    expect(file.targets()).toEqual(['unknown of 2', 'A g(int, Object)', 'unknown of 0']);
    expect(file.unresolved[0]).toBe('class Gone was not found');
  });

  it('knows the result where all candidates agree on it', () => {
    const file = java(`class A { void m(StringBuilder b) { «b.append(Gone.x())».length(); «Math.abs(Gone.x())»; } }`);
    expect(file.typeNames()).toEqual(['StringBuilder', 'unknown']);
  });

  it('rules final classes out for a class known by name', () => {
    const file = java(`import lib.Gone; class A {
      void f(String s) {} void f(Object o) {} void g(Runnable r) {} void g(Object o) {} void h(Gone g) {} void h(Object o) {}
      void m(Gone gone) { «f(gone)»; «g(gone)»; «h(gone)»; «h("")»; }
    }`);
    expect(file.targets()).toEqual(['A f(Object)', 'unknown of 2', 'A h(lib.Gone)', 'A h(Object)']);
  });

  it('trusts only an exact fit under a missing superclass', () => {
    const file = java(`class A extends lib.Gone {
      void f(String s) {} void g(Object o) {}
      void m() { «f("")»; «g("")»; «toString()»; «getClass()»; «Objects.isNull(this)»; }
    }`);
    expect(file.targets()).toEqual([
      'A f(String)',
      'unknown of 1',
      'unknown of 1',
      'Object getClass()',
      'Objects isNull(Object)',
    ]);
  });

  it('doubts an outer method or variable that a missing superclass may hide', () => {
    const source =
      'class A { void f() {} Object m(int n) { return new lib.Gone() { int g() { «f()»; return «n»; } }; } }';
    expect([java(source).targets()[0], java(source).variables()[1]]).toEqual(['unknown of 1', 'unknown of 1']);
  });

  it('keeps what is known of a type whose argument is not', () => {
    const file = java(`class A { void m(Optional<String> o) {
      var mapped = «o.map(s -> Gone.x(s))»; Gone.take(«List.of("")», «x» -> 1); var present = «mapped.isPresent()»;
    } }`);
    expect(file.typeNames()).toEqual(['Optional<unknown>', 'List<unknown>', 'unknown', 'boolean']);
  });

  it('ends on cyclic inheritance, cyclic bounds and a variable that is its own value', () => {
    const file =
      java(`class A extends B { <T extends U, U extends T> void m(T t, I i) { «f()»; «i.g()»; «t.h()»; var v = «v.x()»; } }
      class B extends A {} interface I extends J {} interface J extends I {}`);
    expect(file.typeNames()).toEqual(['unknown', 'unknown', 'unknown', 'unknown']);
  });

  it('sees what Lombok generates', () => {
    const file = open(
      'A.java',
      `@lombok.Getter @lombok.AllArgsConstructor class A {
      long size; A(Object o) {} void m() { «new A(1)»; «getSize()»; } }`,
    );
    expect(file.targets()).toEqual(['A <init>(long)', 'A getSize()']);
  });

  it('counts each unresolved node once', () => {
    const { nodes, types, unresolved } = java('import lib.Gone; class A { void m(Gone g) { «g.run()»; «m(g)»; } }');
    for (const node of [...nodes, ...nodes]) {
      types.typeOf(node);
      types.targetOf(node);
    }
    expect(unresolved).toEqual(['class lib.Gone was not found']);
  });
});
