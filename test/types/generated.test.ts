import { describe, expect, it } from 'vitest';
import { GROOVY_SOURCE, LOMBOK_SOURCE } from '../project/generated-sources.js';
import { groovy, java, open } from './ask.js';

const withLombok = (code: string) =>
  open('lib/A.java', `package lib; class A { Object o = ${code}; }`, { 'lib/All.java': LOMBOK_SOURCE });
const withGroovy = (code: string) => groovy(`import lib.*\n${code}`, { 'lib/all.groovy': GROOVY_SOURCE });

describe('a generated logger', () => {
  it.each([
    ['Slf4j', 'org.slf4j.Logger'],
    ['Commons', 'org.apache.commons.logging.Log'],
    ['Log4j2', 'org.apache.logging.log4j.Logger'],
    ['PlatformLog', 'System.Logger'],
  ])('of Groovy’s @%s is a %s, in a closure and an inner class too', (annotation, type) => {
    const file = groovy(`import groovy.util.logging.*
      @${annotation} class A { def m(dsl) { «log»; dsl.run { «log» } }; static class B { def m() { «log» } } }`);
    expect(file.typeNames()).toEqual([type, type, type]);
  });

  it('has the name that the annotation gives, and is not inherited', () => {
    const file = groovy(`import groovy.util.logging.Log
      @Log('LOG') class A { def m() { [«LOG», «log»] } }
      @Log(Names.LOGGER) class B { def m() { «log» } }
      class C extends A { def m() { «LOG» } }`);
    expect(file.typeNames()).toEqual(['Logger', 'unknown', 'unknown', 'unknown']);
  });

  it('follows lombok.config', () => {
    const config = 'lombok.log.fieldName = LOG\nlombok.log.custom.declaration = my.Log my.Logs.of(TYPE)\n';
    const source = `@lombok.extern.slf4j.Slf4j class A { Object o = «LOG»; }
      @lombok.CustomLog class B { Object o = «LOG»; }`;
    expect(java(source, { 'lombok.config': config }).typeNames()).toEqual(['org.slf4j.Logger', 'my.Log']);
  });
});

describe('Lombok', () => {
  it.each([
    ['Order.builder().id(null).size(1)', 'lib.Order.OrderBuilder'],
    ['Order.builder().build().toBuilder().build()', 'lib.Order'],
    ['Box.<String>make().withContent("").done()', 'lib.Box<String>'],
    ['Cart.builder().weight(1).entry("").child("", 1L).clearChildren().build()', 'lib.Cart'],
    ['Half.builder().b(1).build()', 'lib.Half'],
    ['Made.builder().width(1).build()', 'lib.Made'],
    ['Factory.builder().seed(1).build()', 'lib.Factory'],
    ['Point.builder().x(1).build().withY(2)', 'lib.Point'],
    ['Derived.builder().id(1L).name("").build().name', 'String'],
    ['new Wrapper().next()', 'String'],
    ['Order.builder().kind(2)', 'unknown'],
  ])('gives %s the type %s', (expression, type) => {
    expect(withLombok(`«${expression}»`).typeNames()).toEqual([type]);
  });

  it('tells a builder named Builder from the annotation', () => {
    const file = java(`import lombok.Builder;
      @Builder(builderClassName = "Builder") class A { int n; static class Builder { } A a = «builder().n(1).build()»; }`);
    expect(file.typeNames()).toEqual(['A']);
  });

  it('admits what it cannot name', () => {
    const { types } = java(`import lombok.*;
      @Builder class A { @Singular List<String> indices; }
      class B { @Builder(builderClassName = "Other") B(int n) { } }`);
    expect(['A', 'A.ABuilder', 'B'].map((name) => types.classNamed(name)!.incomplete.members)).toEqual([
      false,
      true,
      true,
    ]);
  });
});

describe('Groovy’s annotations', () => {
  it.each([
    ['One.instance', 'lib.One'],
    ['Late.only', 'lib.Late'],
    ["Person.builder().name('').extra(1).build()", 'lib.Person'],
    ["Person.builder().secret('')", 'unknown'],
    ['Named.make().withSize(1).done()', 'lib.Named'],
    ["new Chained().setName('').name", 'String'],
    ["new Outside().name('').build()", 'lib.Chained'],
    ['new Wrapper().next()', 'String'],
    ['new Picky().name', 'String'],
    ['new Picky().path', 'unknown'],
  ])('give %s the type %s', (expression, type) => {
    expect(withGroovy(`def v = «${expression}»`).typeNames()).toEqual([type]);
  });

  it('make a call through @Delegate a call of the delegate’s method', () => {
    const file = withGroovy('«new Picky().getName()»; «new Wrapper()»');
    expect(file.matches('java.io.File getName()')[0]).toBe('yes');
    expect(file.types.isSubtypeOf(file.types.typeOf(file.nodes[1]!), 'java.util.Iterator')).toBe('yes');
  });

  it('survive delegates that lead in a circle', () => {
    const file = groovy(
      'class A { @Delegate B b; int f() { 1 } }\nclass B { @Delegate A a; long g() { 1 } }\n«new A().g()»',
    );
    expect(file.typeNames()).toEqual(['long']);
  });
});
