import { describe, expect, it } from 'vitest';
import { groovy } from './ask.js';

const typesIn = (code: string) =>
  groovy(`def m(boolean flag, String text, List<File> files, Object any, loose) { ${code} }`).typeNames();

describe('a def that is assigned again', () => {
  it.each([
    ["def v = []; if (flag) v = ['x']; «v»", 'ArrayList<unknown>'],
    ['def v = []; if (flag) v = files; «v»', 'List<unknown>'],
    ['def v = null; if (flag) v = text; «v»', 'String'],
    ['def v; try { v = text } finally { «v» }', 'String'],
    ['def v = text; while (flag) v = v.trim(); «v»', 'String'],
    ["def v = ''; files.each { v += it }; «v»", 'String'],
    ['def v = 0; while (flag) v++; «v»', 'int'],
    ["def v = []; if (flag) v = 'x'; «v»", 'unknown'],
    ['def v = text; if (flag) v = loose; «v»', 'unknown'],
    ['def v = text; while (flag) v = v.length(); «v»', 'unknown'],
    ['def v = 0; while (flag) v += 1.5; «v»', 'unknown'],
    ['def v = 0; «v += 1.5»', 'unknown'],
    ['def v = text, w; if (flag) (v, w) = files; «v»', 'unknown'],
    ['def v = files; if (flag) v = [1]; «v.first()»', 'unknown'],
    ['def v = text, w = text; while (flag) { v = w; w = v.length() }; «v»', 'unknown'],
  ])('in %s is %s', (code, type) => {
    expect(typesIn(code)).toEqual([type]);
  });

  it.each([
    ['def v = text; «v»; v = files; «v»', ['String', 'List<File>']],
    ['loose = loose.toString(); «loose»', ['String']],
    ['def v = text; while (flag) { «v»; v = files }', ['unknown']],
    ['def v = text; def reset = { v = files }; v = text; reset(); «v»', ['unknown']],
    ['def v = text; def read = { «v» }; v = files', ['unknown']],
    ['def v = text; try { v = files } catch (e) { «v» }', ['unknown']],
  ])('has its last value in %s', (code, types) => {
    expect(typesIn(code)).toEqual(types);
  });

  it('is not taken to hold its first value when an overload is chosen', () => {
    const file = groovy(`class Sub extends Date { }
      void f(Date d) {}; void f(Sub s) {}
      def v = new Date(); if (args) v = new Sub(); «f(v)»`);
    expect(file.targets()).toEqual(['unknown of 2']);
  });
});

describe('instanceof', () => {
  it.each([
    ['if (any instanceof File) «any» else «any»', ['File', 'Object']],
    ['loose instanceof File && «loose» || «loose»', ['File', 'unknown']],
    ['loose !instanceof File ? «loose» : «loose»', ['unknown', 'File']],
    ['if (!(any instanceof File) || flag) return; «any»', ['File']],
    ['if (!(any instanceof File)) println(); «any»', ['Object']],
    ['if (any instanceof File || flag) «any»', ['Object']],
    ['if (any instanceof File) files.each { «any» }', ['File']],
    ['if (files instanceof Collection) «files»', ['List<File>']],
    ['if (files instanceof Deque) «files.get(0)»', ['File']],
    ['while (any instanceof File) { «any»; any = loose; «any» }', ['File', 'Object']],
    ['if (any instanceof File) while (flag) { «any»; any = loose }', ['Object']],
  ])('narrows in %s', (code, types) => {
    expect(typesIn(code)).toEqual(types);
  });

  it('decides the overload under @CompileStatic', () => {
    const file = groovy(`@groovy.transform.CompileStatic class A {
      void f(Object o) {}; void f(String s) {}
      void m(Object o) { if (o instanceof String) «f(o)» }
    }`);
    expect(file.targets()).toEqual(['A f(String)']);
  });
});

it("a field of a map's class may be a key in a closure", () => {
  const code = 'class A extends HashMap { private String name; def m() { «name»; [1].each { «name» } } }';
  expect(groovy(code).typeNames()).toEqual(['String', 'unknown']);
});

describe('a field of the class in a closure', () => {
  const typeWith = (annotation: string, code: string) =>
    groovy(`import groovy.transform.*
      class Spec { int names; long size }
      class Other { }
      interface Shape { }
      class Open { def propertyMissing(String name) { 1 } }
      ${annotation} class A {
        List<String> names
        void retry(Closure action) { if (action) action.call() }
        void keep(Closure action) { action.delegate = new Spec(); action.resolveStrategy = 1; action() }
        void spec(@DelegatesTo(value = Spec, strategy = Closure.DELEGATE_FIRST) Closure action) { }
        void either(@DelegatesTo(Spec) Closure action) { }
        void other(@DelegatesTo(value = Other, strategy = Closure.DELEGATE_FIRST) Closure action) { }
        void open(@DelegatesTo(value = Open, strategy = Closure.DELEGATE_FIRST) Closure action) { }
        def m(File file, Shape shape, List<Closure> kept, lib.Missing missing) { ${code} }
      }`).typeNames()[0];

  it.each([
    ['file.eachLine { «names» }', 'List<String>', 'List<String>'],
    ['Thread.start { «names» }', 'List<String>', 'List<String>'],
    ['retry { «names» }', 'List<String>', 'List<String>'],
    ['other { «names» }', 'List<String>', 'List<String>'],
    ['spec { «names» }', 'int', 'int'],
    ['keep { «names» }', 'unknown', 'List<String>'],
    ['shape.with { «names» }', 'unknown', 'List<String>'],
    ['kept.add { «names» }', 'unknown', 'List<String>'],
    ['file.eachLine { delegate = shape; «names» }', 'unknown', 'List<String>'],
    ['return { «names» }', 'unknown', 'List<String>'],
    ['either { «names» }', 'unknown', 'unknown'],
    ['open { «names» }', 'unknown', 'unknown'],
    ['missing.configure { «names» }', 'unknown', 'unknown'],
    ['missing.with { «names» }', 'unknown', 'unknown'],
  ])('in %s is %s, and under @CompileStatic %s', (code, dynamic, compiled) => {
    expect([typeWith('', code), typeWith('@CompileStatic', code)]).toEqual([dynamic, compiled]);
  });
});

it('reads @ClosureParams of the project’s own methods', () => {
  const file = groovy(`import groovy.transform.stc.*
    class Box<T> {
      void open(@ClosureParams(value = FromString, options = ['T', 'T,List<File>']) Closure action) { }
      static <E> void over(List<E> items, @ClosureParams(FirstParam.FirstGenericType) Closure action) { }
    }
    def m(Box<URL> box, List<Long> sizes) { box.open { «it» }; box.open { a, b -> «b» }; Box.over(sizes) { «it» } }`);
  expect(file.typeNames()).toEqual(['URL', 'List<File>', 'Long']);
});
