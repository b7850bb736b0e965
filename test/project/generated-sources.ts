/** Classes with generated members. test/toolchain compiles them, to compare the members with those of the real tools. */

export const WITH_LOMBOK = {
  Logged: '@lombok.extern.java.Log class Logged { }',
  Order:
    '@Builder(toBuilder = true) class Order { String id; final int kind = 1; @Builder.Default final long size = 1; static int count; }',
  Box: '@Builder(builderClassName = "Maker", builderMethodName = "make", buildMethodName = "done", setterPrefix = "with") class Box<T> { T content; }',
  Cart: '@Builder class Cart { @Singular List<? extends Number> weights; @Singular Set<String> entries; @Singular("child") Map<String, Long> children; }',
  Half: '@Builder class Half { int a; int b; static class HalfBuilder { HalfBuilder a(String text) { return this; } } }',
  Made: 'class Made { @Builder Made(int width, String... tags) { } }',
  Factory: 'class Factory { @Builder static Factory of(long seed) { return null; } }',
  Point: '@Builder @With record Point(int x, int y) { }',
  Base: '@SuperBuilder abstract class Base<T> { T id; }',
  Derived: '@SuperBuilder class Derived extends Base<Long> { String name; }',
  Copied:
    '@With @AllArgsConstructor class Copied { final boolean isOpen; @With(AccessLevel.NONE) int size; final int kind = 1; }',
  Wrapper: 'class Wrapper { @lombok.experimental.Delegate Iterator<String> inner; public void remove() { } }',
};

export const WITH_GROOVY = {
  Logged: "@groovy.util.logging.Log('LOG') class Logged { }",
  One: '@Singleton class One { }',
  Late: "@Singleton(lazy = true, property = 'only') class Late { }",
  Person:
    "@Builder(excludes = 'secret') class Person { String name; def extra; String secret; static int count; private int id }",
  Named:
    "@Builder(builderClassName = 'Maker', builderMethodName = 'make', buildMethodName = 'done', prefix = 'with') class Named { int size }",
  Made: 'class Made { @Builder Made(int width) { } }',
  Chained: '@Builder(builderStrategy = SimpleStrategy) class Chained { String name }',
  Outside: '@Builder(builderStrategy = ExternalStrategy, forClass = Chained) class Outside { }',
  Wrapper: 'class Wrapper { @Delegate Iterator<String> inner; void remove() { } }',
  Picky: "class Picky { @Delegate(interfaces = false, includes = ['getName', 'toURL']) File file }",
  Chatty: 'class Chatty { @Delegate Chained target }',
};

export const LOMBOK_SOURCE = [
  'package lib; import java.util.*; import lombok.*; import lombok.experimental.SuperBuilder;',
  ...Object.values(WITH_LOMBOK),
].join('\n');

export const GROOVY_SOURCE = ['package lib', 'import groovy.transform.builder.*', ...Object.values(WITH_GROOVY)].join(
  '\n',
);
