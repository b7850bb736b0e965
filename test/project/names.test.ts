import { describe, expect, it } from 'vitest';
import { at, projectOf, show } from './support.js';

const LIB = {
  'lib/Date.java': 'package lib; public class Date { public static class Part {} public class Live {} }',
  'lib/Hidden.java': 'package lib; class Hidden {}',
};

describe('imports', () => {
  it.each([
    ['', 'String', 'java.lang.String'],
    ['', 'List', undefined],
    ['', 'Shutdown', undefined],
    ['', 'java.util.Map.Entry', 'java.util.Map.Entry'],
    ['', 'java.util.HashMap.Entry', 'java.util.Map.Entry'],
    ['', 'java.util', undefined],
    ['', 'java.util.Map.NOTHING', undefined],
    ['import java.util.*; import lib.Date;', 'Date', 'lib.Date'],
    ['import java.util.*; import lib.*;', 'Date', 'unknown'],
    ['import lib.*;', 'Hidden', undefined],
    ['import lib.Date.*;', 'Live', 'lib.Date.Live'],
    ['import static lib.Date.*;', 'Part', 'lib.Date.Part'],
    ['import static lib.Date.*;', 'Live', undefined],
    ['import static java.util.HashMap.Entry;', 'Entry', 'java.util.Map.Entry'],
    ['import static java.lang.Math.PI;', 'PI', undefined],
    ['import module java.sql;', 'Logger', 'java.util.logging.Logger'],
    ['import module java.base; import java.awt.*;', 'List', 'java.awt.List'],
    ['import module java.base; import module java.sql;', 'Date', 'unknown'],
    ['import module shop;', 'Date', 'lib.Date'],
    ['import module absent;', 'Thing', 'unknown'],
    ['import com.acme.Client;', 'Client.Builder', 'com.acme.Client.Builder?'],
    ['', 'com.acme.Client', 'com.acme.Client?'],
    ['import com.acme.*;', 'Client', 'unknown'],
    ['import com.acme.*;', 'Integer', 'java.lang.Integer'],
    ['import com.acme.*;', 'count', undefined],
  ])('with "%s", %s is %s', (imports, name, expected) => {
    const project = projectOf({
      ...LIB,
      'module-info.java': 'module shop { exports lib; exports app to other; }',
      'app/A.java': `package app; ${imports} class A { int here; }`,
    });
    expect(project.meaning('app/A.java', name)).toBe(expected);
  });

  it.each([
    ['', 'Date', 'java.util.Date'],
    ['', 'BigDecimal', 'java.math.BigDecimal'],
    ['', 'MathContext', undefined],
    ['', 'Closure', 'groovy.lang.Closure'],
    ['import lib.*', 'Date', 'lib.Date'],
    ['import lib.Date as Day', 'Day', 'lib.Date'],
    ['import lib.Date as Day', 'Date', 'java.util.Date'],
  ])('in Groovy with "%s", %s is %s', (imports, name, expected) => {
    expect(projectOf({ ...LIB, 'a.groovy': `${imports}\nhere()` }).meaning('a.groovy', name)).toBe(expected);
  });

  it('lists static imports, single ones first and aliases undone', () => {
    const source = 'import static java.util.Objects.*\nimport static java.lang.Math.max as most\n';
    const found = projectOf({ 'a.groovy': source }).open('a.groovy').staticImports('most');
    expect(found.map(({ owner, member }) => `${show(owner)} ${member}`)).toEqual([
      'java.lang.Math max',
      'java.util.Objects most',
    ]);
  });
});

describe('scopes', () => {
  it('lets an inherited member class shadow an import, unless it cannot be inherited', () => {
    const { meaning } = projectOf({
      'p/Base.java': 'package p; public class Base { protected class List {} class Set {} private class Map {} }',
      'q/A.java': 'package q; import java.util.*; class A extends p.Base { int here; }',
    });
    const names = ['List', 'Set', 'Map'].map((name) => meaning('q/A.java', name));
    expect(names).toEqual(['p.Base.List', 'java.util.Set', 'java.util.Map']);
  });

  it('answers what it can under a missing superclass, and no more', () => {
    const { meaning } = projectOf({ 'A.java': 'import java.util.List; class A extends lib.Gone { int here; }' });
    const names = ['List', 'String', 'Builder'].map((name) => meaning('A.java', name));
    expect(names).toEqual(['java.util.List', 'java.lang.String', 'unknown']);
  });

  it('sees a local class only from its declaration on', () => {
    const scope = projectOf({ 'A.java': 'class A { void f() { Long a; class Long {} Long b; } }' }).open('A.java');
    const types = scope.tree.root.descendants('type_identifier').map((node) => show(scope.resolveType(node)));
    expect(types).toEqual(['java.lang.Long', 'A.Long@1:30']);
  });

  it('gives an anonymous class its supertype and the member classes of that', () => {
    const source = 'class A { Object o = new java.util.Map<String, Long>() { Entry<String, Long> here; }; }';
    const { open, meaning } = projectOf({ 'A.java': source });
    const scope = open('A.java');
    const anonymous = scope.classOf(scope.tree.root.descendants('class_body')[1]!)!;
    expect(show(anonymous.superclass)).toBe('java.lang.Object');
    expect(anonymous.interfaces.map(show)).toEqual(['java.util.Map<java.lang.String, java.lang.Long>']);
    expect(meaning('A.java', 'Entry')).toBe('java.util.Map.Entry');
  });

  it('resolves a type variable to the object that its method declares', () => {
    const scope = projectOf({ 'A.java': 'class A<T> { <T extends Comparable<T>> void f() { T x; } }' }).open('A.java');
    const [variable] = scope.methodOf(scope.tree.root.descendants('method_declaration')[0]!)!.typeParameters;
    expect(scope.resolveType(scope.tree.root.descendants('type_identifier').at(-1)!)).toBe(variable);
    expect(variable!.bounds.map(show)).toEqual(['java.lang.Comparable<T>']);
  });

  it('gives an inherited inner class the type arguments of its outer class', () => {
    const { find } = projectOf({ 'B.java': 'class A<T> { class In {} } class B extends A<String> { In field; }' });
    const { type } = find('B').fields[0]!;
    expect(type.kind === 'class' && show(type.outer)).toBe('A<java.lang.String>');
  });

  it('ends cyclic inheritance in unknown', () => {
    const { find, meaning } = projectOf({
      'A.java': 'class A extends B { int here; }',
      'B.java': 'class B extends A {}',
      'C.java': 'class C extends C.Gone implements C.I { interface I extends I {} }',
    });
    expect([find('A'), find('B'), find('C')].map(({ superclass }) => show(superclass))).toEqual(
      Array(3).fill('unknown'),
    );
    expect(meaning('A.java', 'Integer')).toBe('java.lang.Integer');
  });
});

describe('finding files', () => {
  it('finds a second top-level class, which shadows java.lang', () => {
    const { meaning } = projectOf({
      'main/p/Other.java': 'package p; class Other {} class /* ours */ Integer {} // class Long',
      'test/p/A.java': 'package p; class A { int here; }',
    });
    expect(meaning('test/p/A.java', 'Integer')).toBe('p.Integer');
    expect(meaning('test/p/A.java', 'Long')).toBe('java.lang.Long');
  });

  it('finds classes whose folder does not match their package', () => {
    const { meaning } = projectOf({
      'misc/Moved.java': 'package p.q; public class Moved {}',
      'odd/shapes.groovy': 'package p.q\nclass Circle {}\nclass Größe {}',
      'A.java': 'import p.q.*; class A { int here; }',
    });
    const names = ['Moved', 'Circle', 'Größe'].map((name) => meaning('A.java', name));
    expect(names).toEqual(['p.q.Moved', 'p.q.Circle', 'p.q.Größe']);
  });

  it('prefers the nearest module, and sources to the JDK', () => {
    const { find } = projectOf({
      'one/src/p/Twin.java': 'package p; class Twin {}',
      'two/src/p/Twin.java': 'package p; class Twin {}',
      'java/util/Date.java': 'package java.util; public class Date {}',
    });
    expect(find('p.Twin', 'two/test/T.java').place?.path).toBe(at('two/src/p/Twin.java'));
    expect(find('p.Twin', 'one/test/T.java').place?.path).toBe(at('one/src/p/Twin.java'));
    expect(find('java.util.Date').origin).toBe('source');
  });

  it('keeps the unnamed packages of two modules apart', () => {
    const { meaning } = projectOf({
      'one/pom.xml': '<project/>',
      'one/Long.java': 'class Long {}',
      'A.java': 'class A {}',
    });
    expect(meaning('A.java', 'Long')).toBe('java.lang.Long');
  });

  it('lets a class without a package shadow java.lang from a source root, but not from any folder', () => {
    const { meaning } = projectOf({
      'src/main/java/Long.java': 'class Long {}',
      'samples/Short.java': 'class Short {}',
      'samples/Puzzle.java': 'class Puzzle {}',
      'src/test/java/A.java': 'class A {}',
    });
    const names = ['Long', 'Short', 'Puzzle'].map((name) => meaning('src/test/java/A.java', name));
    expect(names).toEqual(['Long', 'java.lang.Short', 'Puzzle']);
  });

  it('takes no other class for one that a syntax error hides', () => {
    const { meaning, find } = projectOf({
      'p/Long.java': 'package p; clas Long {',
      'p/A.java': 'package p; class A {}',
    });
    expect(meaning('p/A.java', 'Long')).toBe('p.Long');
    expect(find('p.Long').incomplete).toEqual({ constructors: true, members: true });
  });

  it('reads only the files that a question needs', () => {
    const { meaning, read } = projectOf({
      ...LIB,
      'far/B.java': 'package far; class B {}',
      'app/A.java': 'package app; import lib.Date;',
    });
    expect([meaning('app/A.java', 'Date'), meaning('app/A.java', 'String')]).toEqual(['lib.Date', 'java.lang.String']);
    expect([...read]).toEqual([at('app/A.java'), at('lib/Date.java')]);
  });
});

describe('an open file', () => {
  const files = { 'A.java': 'class A { B b; }', 'B.java': 'class B { A a; }' };

  it.each([files['A.java'], 'class A { B b; int edited; }'])('is the class that other files refer to: %s', (text) => {
    const scope = projectOf(files).open('A.java', text);
    const own = scope.classOf(scope.tree.root.namedChildren[0]!);
    const { type } = scope.classNamed('B')!.fields[0]!;
    expect(type.kind === 'class' && type.info).toBe(own);
  });

  it('does not change what other files see when its text is not the project’s', () => {
    const { open, find } = projectOf(files);
    expect(open('A.java', 'class A { int edited; }').classNamed('A')!.fields[0]!.name).toBe('edited');
    expect(find('A').fields[0]!.name).toBe('b');
  });
});
