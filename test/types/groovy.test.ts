import { describe, expect, it } from 'vitest';
import { groovy } from './ask.js';

describe('the type of a Groovy expression', () => {
  it.each([
    ["'a'", 'String'],
    ['"a$n"', 'GString'],
    ['1.5', 'BigDecimal'],
    ['1.5d', 'double'],
    ['3000000000', 'long'],
    ['1G', 'BigInteger'],
    ['n / 2', 'BigDecimal'],
    ['n * 2f', 'double'],
    ['n + 1', 'int'],
    ['n << 1', 'int'],
    ['text * 2', 'String'],
    ['text =~ /a/', 'Matcher'],
    ['text ?: "none"', 'String'],
    ['text as File', 'File'],
    ['[1, 2]', 'ArrayList<unknown>'],
    ['[a: 1]', 'LinkedHashMap<unknown, unknown>'],
    ['files[0]', 'File'],
    ['files[0..1]', 'unknown'],
    ['sizes.small', 'Long'],
    ['sizes.empty', 'unknown'],
    ['files*.name', 'ArrayList<String>'],
    ['files*.length()', 'ArrayList<Long>'],
    ['text?.length()', 'Integer'],
    ['o.present', 'boolean'],
    ['o.get().parentFile.name', 'String'],
    ['o.map { it.name }', 'Optional<unknown>'],
    ['Optional.of(text)', 'Optional<String>'],
    ['File', 'Class<File>'],
    ['File.separator', 'String'],
    ['java.io.File.class', 'Class<File>'],
    ['files.first()', 'File'],
    ['loose.size()', 'unknown'],
  ])('%s is %s', (expression, type) => {
    const parameters = 'int n, String text, List<File> files, Map<String, Long> sizes, Optional<File> o, loose';
    expect(groovy(`def m(${parameters}) { def v = «${expression}» }`).typeNames()).toEqual([type]);
  });

  it('takes this for the Class object in static code', () => {
    expect(groovy(`class A { static m() { [«this»] }; def n() { [«this»] } }`).typeNames()).toEqual(['Class<?>', 'A']);
  });

  it('reads a name as a class before it reads it as a getter', () => {
    const file = groovy(`class A { long getURL() { 1 }; long getCPU() { 1 }; def m() { [«URL», «CPU»] } }`);
    expect(file.typeNames()).toEqual(['Class<URL>', 'long']);
  });

  it('gives a def local the type of its initializer, unless it is assigned again', () => {
    const file = groovy(`def a = new File(''), b = new File('')\n[1].each { b = null }\nprintln "\${«a»} $«b»"`);
    expect(file.typeNames()).toEqual(['File', 'unknown']);
  });

  it('types closure parameters where the target says what they are', () => {
    const file = groovy(`def m(Optional<File> o, List<URL> urls, loose) {
      o.map { «it» }; urls.each { url -> «url» }; urls.eachWithIndex { url, i -> «url» }; loose.each { «it» }
      o.get().with { «it» }; for (url in urls) println(«url»); Comparator<Long> c = { a, b -> «a» }
    }`);
    expect(file.typeNames()).toEqual(['File', 'URL', 'URL', 'unknown', 'File', 'URL', 'Long']);
  });
});

describe('dispatch in Groovy', () => {
  it('is unknown where the class at run time may choose another overload', () => {
    const file = groovy(`class A {
      void f(Object o) {}; void f(String s) {}; void g(Object o) {}
      void m(Object o, CharSequence cs, File file, loose) {
        «f('')»; «f(o)»; «f(cs)»; «f(file)»; «f(new Object())»; «f(loose)»; «g(loose)»; «f(null)»
      }
    }`);
    const [object, unknown] = ['A f(Object)', 'unknown of 2'];
    expect(file.targets()).toEqual(['A f(String)', unknown, unknown, object, object, unknown, 'A g(Object)', object]);
  });

  it('converts numbers, GStrings and closures', () => {
    const file = groovy(`class A {
      void f(int n) {}; void f(double d) {}; void f(String s) {}; void f(Runnable r) {}
      void m(Integer n) { «f(n)»; «f(1.5)»; «f("$n")»; «f { }»; «new Integer("$n")»; «new Long(n)» }
    }`);
    expect(file.targets()).toEqual([
      'A f(int)',
      'A f(double)',
      'A f(String)',
      'A f(Runnable)',
      'Integer <init>(String)',
      'Long <init>(long)',
    ]);
  });

  it('knows named, default and spread arguments', () => {
    const file = groovy(`class Bean { String name }
      class A {
        void f(Map options, String s) {}; void f(String s, int n = 1) {}
        void m(List list) { «f 'a', size: 1»; «f('a')»; «f(*list)»; «new Bean(name: 'a')» }
      }`);
    expect(file.targets()).toEqual(['A f(Map, String)', 'A f(String)', 'unknown of 3', 'Bean <init>()']);
    expect(file.matches('A f(String, int)').slice(0, 2)).toEqual(['no', 'yes']);
  });

  it('goes through getters and setters, but not within the class', () => {
    const file = groovy(`class A {
      String name
      void m(A other, Optional o) { «o.present»; «other.name»; «other.name» = ''; «name»; «this.name» }
    }`);
    expect(file.targets()).toEqual([
      'Optional isPresent()',
      'A getName()',
      'A setName(String)',
      'unknown of 0',
      'unknown of 0',
    ]);
    expect(file.variables().slice(1)).toEqual(Array(4).fill('field of A'));
    expect(file.matches('A getName()')).toEqual(['no', 'yes', 'no', 'no', 'no']);
  });

  it('doubts a name in a closure that may have a delegate', () => {
    const file = groovy(`class A {
      void f() {}
      void m(builder, File file) {
        builder.html { «f()» }; [1].each { «f()» }; file.with { «delete()»; «f()» }
        def local = { «f()» }; local()
      }
    }`);
    expect(file.targets()).toEqual(['unknown of 1', 'A f()', 'File delete()', 'A f()', 'A f()']);
  });

  it('finds the members of traits and self types', () => {
    const file = groovy(`import groovy.transform.SelfType
      class Device { String id() { '' } }
      @SelfType(Device) trait Sends { void send() { «id()»; «other()» } }
      trait Logs { void send() {} }
      class Phone extends Device implements Logs, Sends { void m() { «send()»; «Logs.super.send()» } }`);
    expect(file.targets()).toEqual(['Device id()', 'unknown of 0', 'Sends send()', 'Logs send()']);
  });

  it("keeps a script's variables from its functions, unless they are fields", () => {
    const file = groovy(`import groovy.transform.Field
      @Field File shared = null
      def local = 1
      bound = 2
      def f() { [«shared», «local», «bound»] }
      println([«shared», «local»])`);
    expect(file.variables()).toEqual(['field of Main', 'unknown of 0', 'unknown of 0', 'field of Main', 'local int']);
  });

  it('calls into Java, and undoes import aliases', () => {
    const file = groovy(`import static p.Maths.twice as doubled\nimport p.Maths as M\n«doubled(1)»\n«M.twice(1L)»`, {
      'p/Maths.java':
        'package p; public class Maths { public static int twice(int n) { return n; } public static long twice(long n) { return n; } }',
    });
    expect(file.targets()).toEqual(['p.Maths twice(int)', 'p.Maths twice(long)']);
    expect(file.matches('p.Maths twice(int)')).toEqual(['yes', 'no']);
  });
});
