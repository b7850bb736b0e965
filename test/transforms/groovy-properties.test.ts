import { transformSource } from 'jvmshift';
import { expect, test } from 'vitest';

const GETTERS = [
  ['getAxis', 'axis'],
  ['getxAxis', 'xAxis'],
  ['getID', 'ID'],
];

async function transformed(source, transform, options) {
  return (await transformSource(source, transform, { path: 'A.groovy', options })).output;
}

test.each(GETTERS)('the wrapper %s stays while %s is read', async (getter, property) => {
  const withUse = (use) =>
    transformed(
      `class A {\n  Optional<String> find() { Optional.of('a') }\n  String ${getter}() { return find().orElse(null) }\n}\n` +
        `class B {\n  def one(A a) { a.${getter}() }\n  def two(A a) { ${use} }\n}\n`,
      'optional-unwrap',
      { inlineWrappers: true },
    );
  expect(await withUse(`a.${property}`)).toContain(`String ${getter}()`);
  expect(await withUse('null')).not.toContain(getter);
});

test.each(GETTERS)('a box from %s stays while %s is compared by identity', async (getter, property) => {
  const withUse = (use) =>
    transformed(
      `class A {\n  Integer ${getter}() { return new Integer(1) }\n  boolean same(A o) { ${use} }\n}\n`,
      'deprecated-constructors',
      { fix: true },
    );
  expect(await withUse(`this.${property}.is(o.${property})`)).toContain('new Integer(1)');
  expect(await withUse('true')).toContain('Integer.valueOf(1)');
});
