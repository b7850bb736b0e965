import { describe, expect, it } from 'vitest';
import { UsageError } from '../../src/source/errors.js';
import { linearization, membersOf, parseMethodPattern, signatureOf } from '../../src/api/index.js';
import { groovy, java } from './ask.js';

describe('reading a method pattern', () => {
  it('exposes its parts', () => {
    expect(parseMethodPattern('java.util.Map<K, V>#put(List<Map<K, V>>, int ...)')).toMatchObject({
      owner: 'java.util.Map',
      exactName: 'put',
      parameters: ['List', 'int[]'],
    });
    expect(parseMethodPattern('a.B <constructor>(..)')).toMatchObject({
      name: '<init>',
      isConstructor: true,
      exactName: undefined,
    });
  });

  it.each([
    ['a.B run', 'parameter list'],
    ['run()', 'needs a class'],
    ['void a.B run()', 'only the class and the method name'],
    ['a.B run(String name)', 'leave parameter names out'],
    ['a.B run(int,)', 'missing'],
    ['a.B. run()', 'not a class name'],
    ['a.B ru-n()', 'not a method name'],
  ])('refuses %s', (text, cause) => {
    expect(() => parseMethodPattern(text)).toThrow(UsageError);
    expect(() => parseMethodPattern(text)).toThrow(cause);
  });
});

describe('matching a method pattern', () => {
  it.each([
    ['java.util.List add(Object)', ['yes', 'no', 'no', 'no']],
    ['java.util.Collection add(..)', ['yes', 'no', 'yes', 'no']],
    ['java.util.List add(int, *)', ['no', 'yes', 'no', 'no']],
    ['java..* a*(.., Object)', ['yes', 'yes', 'yes', 'no']],
    ['java.* add(..)', ['no', 'no', 'no', 'no']],
    ['List add(Object)', ['yes', 'no', 'no', 'no']],
    ['*..Set *(..)', ['no', 'no', 'yes', 'no']],
    ['StringBuilder <init>(String)', ['no', 'no', 'no', 'yes']],
  ])('%s', (pattern, expected) => {
    const file = java(`class A { void m(ArrayList<String> list, Set<String> set) {
      «list.add("")»; «list.add(0, "")»; «set.add("")»; «new StringBuilder("")»; } }`);
    expect(file.matches(pattern)).toEqual(expected);
  });

  it('matches overrides of generic methods, and inherited implementations through the receiver', () => {
    const file = java(`interface Sink<T> { void put(T t); } class Base { «public void put(String s) {}» }
      class A extends Base implements Sink<String> { void m(Base base) { «put("")»; «base.put("")»; } }
      class B implements Sink<File> { «public void put(File f) {}» «public void put(Long n) {}» }`);
    expect(file.matches('Sink put(Object)')).toEqual(['no', 'yes', 'no', 'yes', 'no']);
  });

  it('takes a simple name for the class of the default package, or else for that of any package', () => {
    const file = java(`class Stack { void addAll(java.util.Set<String> s) {} }
      class A { void m(Stack own, java.util.Stack<String> other, Set<String> s) { «own.addAll(s)»; «other.addAll(s)»; } }`);
    expect(file.matches('Stack addAll(..)')).toEqual(['yes', 'no']);
    expect(file.matches('Stack addAll(Set)')).toEqual(['yes', 'no']);
    expect(file.matches('java.util.Stack addAll(Collection)')).toEqual(['no', 'yes']);
  });

  it('is certain where all candidates agree', () => {
    const file = java('class A { void m(StringBuilder b) { «b.append(Gone.X)»; } }');
    const patterns = ['StringBuilder append(..)', 'StringBuilder append(int)', 'StringBuffer append(..)'];
    expect(patterns.flatMap(file.matches)).toEqual(['yes', 'unknown', 'no']);
  });

  it('matches a class that is known only by name, where that is certain', () => {
    const file = java(`import lib.*; import lib.Client; import lib.Other; import static lib.Client.send;
      class A { void m(Client client, Other other, Object o) {
        «client.send("")»; «send("")»; «client.send(o)»; «client.send()»; «other.send("")»; «client.close("")»;
      } }`);
    expect(file.matches('lib.Client send(String)')).toEqual(['yes', 'yes', 'unknown', 'no', 'unknown', 'no']);
    // The class may have only send(Object).
    for (const pattern of ['lib.Client *(String, ..)', 'lib.Client *(String)', 'lib.Client send(String, ..)'])
      expect(file.matches(pattern)[0]).toBe('unknown');
    expect(file.matches('lib.Client send(..)')).toEqual(['yes', 'yes', 'yes', 'yes', 'unknown', 'no']);
  });
});

describe('inherited members', () => {
  it('lists the methods that a method overrides', () => {
    const { nodes, types } = java(`interface I<T> { <U extends T> void f(U u); } interface J { void f(Number n); }
      abstract class A implements I<Number>, J { «public void f(Number n) {}» }`);
    expect(types.overriddenBy(types.methodOf(nodes[0]!)!).map(({ owner }) => owner.name)).toEqual(['I', 'J']);
  });

  it('puts the last trait first, and traits before the superclass', () => {
    const { nodes, types } = groovy(`
      trait Walks { String move() { 'walk' }; abstract String name() }
      trait Flies { String move() { 'fly' } }
      class Animal { String move() { '' }; String name() { '' }; private void hidden() {} }
      «class Duck extends Animal implements Walks, Flies {}»`);
    const duck = types.classOf(nodes[0]!)!;
    expect(
      linearization(duck)
        .map(({ name }) => name)
        .slice(0, 4),
    ).toEqual(['Duck', 'Flies', 'Walks', 'Animal']);
    const own = membersOf(duck).methods.filter(({ owner }) => owner.origin === 'source');
    expect(own.map(signatureOf)).toEqual(['Flies move()', 'Animal name()']);
  });
});
