import { keyOf, mentionsOf, methodSetOf, transformSource } from 'jvmshift';
import { describe, expect, it } from 'vitest';
import { project } from '../support/project.js';
import { ask, type Files } from './ask.js';

/** Each reference as `file:line kind`, with a `?` if its verdict is unknown. */
function references(files: Files, target: string) {
  return ask(files, ({ analysis }) =>
    analysis.project
      .referencesTo(target)
      .found.map(
        ({ path, line, kind, verdict }) =>
          `${path.replace(/.*\/|\..*/g, '')}:${line} ${kind}${verdict === 'yes' ? '' : '?'}`,
      ),
  );
}

const CART = `package shop;
/** See {@link #getName()} and {@link #size}. */
public class Cart {
    public int size;
    public Cart() { }
    public String getName() { return "" + size; }
    public void setName(String name) { this.size++; }
    public static Cart empty() { return new Cart(); }
}`;

describe('references to a method', () => {
  it('tells each kind, in Java and Groovy', async () => {
    const files = {
      'shop/Cart.java': CART,
      'Use.java': `import shop.Cart;
        class Use extends Cart {
          public String getName() { return super.getName(); }
          java.util.function.Function<Cart, String> f = Cart::getName;
          Object m() throws Exception { return Cart.class.getMethod("getName"); }
          String other(Thread t) { return t.getName() + "getName"; } // getName()
        }`,
      'script.groovy': `def cart = new shop.Cart()
        println cart.name
        println cart.'name'
        def pointer = cart.&getName
        def f(x) { x.name }
        def g(Thread t, name) { [t.name, name, [name: 1]] }`,
    };
    expect(await references(files, 'shop.Cart getName()')).toEqual([
      ...['Use:3 override', 'Use:3 call', 'Use:4 method-reference', 'Use:5 reflection?', 'Use:6 string?'],
      ...['script:2 property', 'script:3 property', 'script:4 method-reference', 'script:5 property?'],
      ...['Cart:2 javadoc', 'Cart:6 declaration'],
    ]);
  });

  it('finds a setter behind assignments and named arguments', async () => {
    const script = `def cart = new shop.Cart(name: 'a')\ncart.name = 'b'\ncart.name += 'c'\nprintln cart.name`;
    expect(await references({ 's.groovy': script, 'shop/Cart.java': CART }, 'shop.Cart setName(String)')).toEqual([
      's:1 named-argument',
      's:2 property',
      's:3 property',
      'Cart:7 declaration',
    ]);
  });

  it('follows static imports and their aliases', async () => {
    const files = { 's.groovy': 'import static shop.Cart.empty as none\nnone()', 'shop/Cart.java': CART };
    expect(await references(files, 'shop.Cart empty()')).toEqual(['s:1 import', 's:2 call', 'Cart:8 declaration']);
  });

  it('finds constructors and the elements of annotations', async () => {
    const files = {
      'A.java': '@Tag(level = 1)\nclass A extends shop.Cart {\nA() { super(); }\n}',
      'Tag.java': '@interface Tag { int level(); }',
      'shop/Cart.java': CART,
    };
    expect(await references(files, 'Tag level()')).toEqual(['A:1 annotation-element', 'Tag:1 declaration']);
    expect(await references(files, 'shop.Cart <init>()')).toEqual(['A:3 call', 'Cart:5 declaration', 'Cart:8 new']);
  });

  it('takes a method for itself alone, and a pattern for its overrides too', async () => {
    const source = `class A { «void f() { }» void f(int n) { } }
      class B extends A { void f() { } void g(A a, B b) { a.f(); b.f(); a.f(1); } }`;
    const kinds = await ask({ 'A.java': source }, ({ analysis, types }, [declaration]) =>
      [types.methodOf(declaration!)!, methodSetOf(types.methodOf(declaration!)!), 'A f()'].map((target) =>
        analysis
          .referencesTo(target)
          .map(({ kind }) => kind)
          .join(),
      ),
    );
    expect(kinds).toEqual(['declaration,override,call', 'declaration,override,call', 'declaration,override,call,call']);
  });

  it('knows that Groovy may leave a sole argument out', async () => {
    const files = { 'A.groovy': 'class A { def f(String s) { } }\ndef g(x) { x.f() }\ndef h(x) { x.f(1, 2) }' };
    expect(await references(files, 'A f(String)')).toEqual(['A:1 declaration', 'A:2 call?']);
  });
});

describe('references to a class', () => {
  it('tells each kind', async () => {
    const files = {
      'Use.java': `import shop.Cart;
        import static shop.Cart.empty;
        class Use extends Cart {
          /** @see Cart */
          Cart a = new shop.Cart();
          Object b = new Cart() { };
          Object c() throws Exception { return Class.forName("shop.Cart"); }
          int d(int Cart) { return Cart; }
        }`,
      'other/Cart.java': 'package other; class Cart { Cart c; }',
      's.groovy': 'import shop.Cart as Basket\nBasket.empty()',
      'shop/Cart.java': 'package shop; public class Cart { public static void empty() { } }',
    };
    expect(await references(files, 'shop.Cart')).toEqual([
      ...['Use:1 import', 'Use:2 import', 'Use:3 supertype', 'Use:4 javadoc', 'Use:5 type', 'Use:5 new'],
      ...['Use:6 supertype', 'Use:7 reflection?', 's:1 import', 's:2 type', 'Cart:1 declaration'],
    ]);
  });

  it('is unsure of a missing class that only an import on demand can supply', async () => {
    const files = { 'A.java': 'import lib.*;\nclass A { Client c; }', 'B.java': 'class B { Client c; lib.Client d; }' };
    expect(await references(files, 'lib.Client')).toEqual(['A:2 type?', 'B:1 type']);
  });
});

describe('references to a variable', () => {
  it('tells reads from writes, and a field from its namesakes', async () => {
    const files = {
      'Use.java': `class Use {
          int size;
          int f(shop.Cart c, lib.Thing t) { c.size = size; return
            t.other().size; }
        }`,
      'shop/Cart.java': CART,
    };
    expect(await references(files, 'shop.Cart#size')).toEqual([
      ...['Use:3 write', 'Use:4 read?'],
      ...['Cart:2 javadoc', 'Cart:4 declaration', 'Cart:6 read', 'Cart:7 write'],
    ]);
  });

  it('counts the accessors that Groovy, Lombok and records generate', async () => {
    const files = {
      'Use.java': 'class Use { void f(G g, L l, R r) {\ng.setxPos(1);\nl.getXPos();\nr.xPos(); } }',
      'G.groovy': 'class G { int xPos }\nnew G(xPos: 1)',
      'L.java': '@lombok.Data class L { private int xPos; }',
      'R.java': 'record R(int xPos) { }',
    };
    expect(await references(files, 'G#xPos')).toEqual(['G:1 declaration', 'G:2 named-argument', 'Use:2 call']);
    expect(await references(files, 'L#xPos')).toEqual(['L:1 declaration', 'Use:3 call']);
    expect(await references(files, 'R#xPos')).toEqual(['R:1 declaration', 'Use:4 call']);
  });

  it('finds those of a local', async () => {
    const source = 'def f() { def «n» = 0; [1].each { n += it }; n }\ndef g(n) { n }';
    const kinds = await ask({ 'a.groovy': source }, ({ analysis }, [name]) =>
      analysis.referencesTo(analysis.variableAt(name!)!).map(({ kind }) => kind),
    );
    expect(kinds).toEqual(['declaration', 'write', 'read']);
  });
});

it('names the files that could not be searched, unless they ask to be ignored', async () => {
  const files = {
    'A.java': 'class A { }',
    'B.java': 'class B { A a = ; }',
    'C.java': '// jvmshift-ignore-file\nclass C { A ; ) }',
    'D.java': 'class D { ) }',
  };
  const errors = await ask(files, ({ analysis }) =>
    analysis.project.referencesTo('A').unreadable.map(({ error }) => error),
  );
  expect(errors).toEqual([expect.stringMatching(/^B\.java:1:\d+: syntax error/)]);
});

it('gives references that can be edited, also in Javadoc', async () => {
  const rename = (file, { j, analysis }) => {
    for (const reference of analysis.referencesTo('A#size')) reference.replaceWith('count');
    return j(file.source).toSource();
  };
  const { output } = await transformSource(
    'class A { /** {@link #size} */ int size; int f(int size) { return this.size + size; } }',
    rename,
  );
  expect(output).toBe('class A { /** {@link #count} */ int count; int f(int size) { return this.count + size; } }');
});

it('gives one key to the forms of a method with default arguments, and two to overloads on missing classes', async () => {
  const source = 'import lib.*\n«class A { def f(a, b = 1) { }; def g(X x) { }; def g(Y y) { } }»';
  const keys = await ask({ 'A.groovy': source }, ({ types }, [declaration]) =>
    types.classOf(declaration!)!.methods.map(keyOf),
  );
  expect([keys.length, new Set(keys).size]).toEqual([4, 3]);
});

it('says which words a file must hold', () => {
  expect(mentionsOf('a.B getURL()', 'java')).toEqual(['getURL']);
  expect(mentionsOf('a.B getxAxis()', 'groovy')).toEqual(['getxAxis', 'xAxis']);
  expect(mentionsOf('a.B get*()')).toBeUndefined();
});

describe('the references command', () => {
  const files = { 'shop/Cart.java': CART, 's.groovy': 'def f(x, shop.Cart c) {\n  x.name + c.name + "getName"\n}' };

  it('prints each use with its kind', () => {
    const { status, stdout, stderr } = project(files).jvmshift(['references', 'Cart getName()']);
    expect(stdout.split('\n')).toEqual([
      expect.stringMatching(/^s\.groovy:2:5: uncertain: property: x\.name \+ c\.name \+ "getName" {2}\(.+\)$/),
      's.groovy:2:14: property: x.name + c.name + "getName"',
      'shop/Cart.java:2:17: javadoc: /** See {@link #getName()} and {@link #size}. */',
      'shop/Cart.java:6:19: declaration: public String getName() { return "" + size; }',
      '',
    ]);
    expect([status, stderr]).toEqual([0, expect.stringContaining('2 files: 4 references (1 uncertain')]);
  });

  it('takes a class by its simple name, and has JSON and --check as find has', () => {
    const { status, stdout } = project(files).jvmshift([
      'references',
      'Cart',
      '--format',
      'json',
      '--check',
      's.groovy',
    ]);
    expect(JSON.parse(stdout).findings).toMatchObject([
      { path: 's.groovy', line: 1, column: 10, message: expect.stringMatching(/^type: /) },
    ]);
    expect(status).toBe(1);
  });

  it('helps with a target that is written wrongly', () => {
    const { jvmshift } = project(files);
    expect(jvmshift(['references', 'shop.Cart.size']).stderr).toContain("a field is 'shop.Cart#size'");
    expect(jvmshift(['references', 'shop.Cart#']).stderr).toContain('is no class, method or field');
    expect(jvmshift(['references']).status).toBe(2);
  });
});
