import { describe, expect, it, vi } from 'vitest';
import { ApiData } from '../../src/project/binary/api-data.js';
import { groovy, java } from './ask.js';

const PARAMETERS = 'String text, List<File> files, Map<String, Long> sizes, File file, int[] counts, Object any, loose';
const inMethod = (code: string) => groovy(`def m(${PARAMETERS}) { ${code} }`);
const withoutOwner = (target: string) => target.replace(/^\S+(GroovyMethods|Extensions) /, '');

describe('the methods that Groovy adds', () => {
  it.each([
    ['text.readLines()', 'List<String>'],
    ['"$text".tokenize(",")', 'List<String>'],
    ['"$text".substring(1)', 'String'],
    ['files.findAll { it.hidden }', 'List<File>'],
    ['files.collect { it.name }.first()', 'String'],
    ['files.collect { it.name }', 'List<unknown>'],
    ['files.collect { it.hidden ? it : it.name; def last = 1 }.first()', 'unknown'],
    ['files.groupBy { it.name }.keySet()', 'Set<String>'],
    ['files.inject(0) { sum, each -> "$sum" }', 'unknown'],
    ['files.sum()', 'unknown'],
    ['files + files', 'List<File>'],
    ['files + text', 'List<unknown>'],
    ['sizes.findAll { true }', 'Map<String, Long>'],
    ['counts.toList()', 'List<Integer>'],
    ['file.text', 'String'],
    ['file.toPath().text', 'String'],
    ['file.withReader { it.readLine() }', 'String'],
    ['file.tap { }', 'File'],
    ['File.createTempDir()', 'File'],
    ['File.simpleName', 'String'],
    ['any.findAll { }', 'unknown'],
    ['any.properties', 'unknown'],
    ['loose.collect { }', 'unknown'],
    ['loose.toString()', 'String'],
    ['{ -> }.curry(1)', 'Closure'],
  ])('give %s the type %s', (expression, type) => {
    expect(inMethod(`def v = «${expression}»`).typeNames()).toEqual([type]);
  });

  it.each([
    ['sizes.each { «it» }', ['Map.Entry<String, Long>']],
    ['sizes.each { key, value -> [«key», «value»] }', ['String', 'Long']],
    ['files.eachWithIndex { each, index -> «index» }', ['Integer']],
    ['files.sort { a, b -> «b» }', ['File']],
    ['file.eachLine { line, number -> [«line», «number»] }', ['String', 'Integer']],
    ['files.inject(0) { sum, each -> [«sum», «each»] }', ['unknown', 'File']],
    ['text.replaceAll("(a)") { «it» }', ['unknown']],
    ['files.each { a, b -> «a» }', ['unknown']],
  ])('type the parameters in %s', (code, types) => {
    expect(inMethod(code).typeNames()).toEqual(types);
  });

  it('compete with the methods of the class', () => {
    const file = inMethod(`«files.sort { it }»; «files.add(file)»; «text.split()»; «text.split(',')»
      «text.contains('a')»; «files.removeAll(loose)»; «file.with { «readLines()» }»; «sleep(1)»`);
    expect(file.targets().map(withoutOwner)).toEqual([
      'sort(Iterable, Closure)',
      'List add(Object)',
      'split(CharSequence)',
      'String split(String)',
      'String contains(CharSequence)',
      'unknown of 3',
      'with(Object, Closure)',
      'readLines(File)',
      'org.codehaus.DefaultGroovyStaticMethods sleep(Object, long)',
    ]);
  });

  it('are no target where a missing supertype may have the method', () => {
    const file = groovy(`class A extends lib.Base implements Iterable<String> { def m(A a) { «a.first()» } }`);
    expect(file.targets()).toEqual(['unknown of 1']);
  });

  it('match a pattern by their own class, or by one that they are added to', () => {
    const file = inMethod('«files.each { }»; «files.sort { }»');
    expect(file.matches('org.codehaus.groovy.runtime.DefaultGroovyMethods each(java.util.List, *)')).toEqual([
      'yes',
      'no',
    ]);
    expect(file.matches('java.util.Collection each(groovy.lang.Closure)')).toEqual(['yes', 'no']);
    expect(file.matches('java.util.Map each(..)')).toEqual(['no', 'no']);
    expect(file.matches('java.util.List sort(..)')).toEqual(['no', 'unknown']);
    expect(file.matches('java.util.List sort(java.util.Comparator)')).toEqual(['no', 'no']);
  });

  it('are not read for Java', () => {
    const load = vi.spyOn(ApiData.prototype, 'load');
    const file = java('class A { groovy.lang.Closure<String> c; Object o = «c.call()», p = «"".readLines()»; }');
    expect(file.typeNames()).toEqual(['unknown', 'unknown']);
    expect(load.mock.calls.filter(([name]) => !name.startsWith('java/'))).toEqual([]);
    load.mockRestore();
  });
});

describe('an extension module of the project', () => {
  const others = {
    'lib/src/main/resources/META-INF/groovy/org.codehaus.groovy.runtime.ExtensionModule':
      'moduleName=mine\nextensionClasses=p.Gone, \\\n  p.Files\n',
    'lib/src/main/java/p/Files.java': `package p; import java.io.File; public class Files {
      public static String getStem(File self) { return ""; }
      public static int readLines(File self) { return 0; }
    }`,
  };

  it('adds its methods, and competes with those of Groovy', () => {
    const file = groovy(`def m(File file) { «file.stem»; «file.readLines()» }`, others);
    expect(file.targets()).toEqual(['p.Files getStem(File)', 'unknown of 2']);
    expect(file.typeNames()).toEqual(['String', 'unknown']);
  });
});

describe('the classes that Groovy imports by default', () => {
  it('are known without its jar, unless a missing package may have the name', () => {
    expect(groovy(`«new Node(null, 'a').children()»`).typeNames()).toEqual(['List']);
    expect(groovy(`import graph.*\n«new Node(null, 'a').children()»`).typeNames()).toEqual(['unknown']);
  });
});
