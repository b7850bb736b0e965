import { describe, expect, test } from 'vitest';
import { CASES } from './cases.js';
import { check } from './support.js';

describe('cases', () => {
  test.each(CASES)('$title', ({ release, variants }) => {
    for (const { files, error } of variants) {
      const found = (error ? [error.path] : Object.keys(files)).flatMap((path) =>
        check(files, path, { release }).errors.map(({ line, code }) => `${path}:${line} ${code}`),
      );
      expect.soft([...new Set(found)], error?.text).toEqual(error ? [`${error.path}:${error.line} ${error.code}`] : []);
    }
  });
});

const inClass = (members: string, options = {}) => check({ 'A.java': `class A {\n${members}\n}` }, 'A.java', options);

test('a message names lines, and a key does not', () => {
  const members = 'final int size = 0;\nvoid grow() { size++; }';
  const [[before], [after]] = [inClass(members).errors, inClass(`\n\n${members}`).errors];
  expect(before).toMatchObject({ message: '"size" is assigned on line 3, so it cannot be final', related: 2 });
  expect(after!.message).toContain('line 5');
  expect(after!.key).toBe(before!.key);
});

test('the key of an error in a local class does not hold its position', () => {
  const members = 'void f() { class L { } String s = new L(); }';
  expect(inClass(`\n  ${members}`).errors[0]!.key).toBe(inClass(members).errors[0]!.key);
});

test('an undeclared name comes with its kind and the near names', () => {
  expect(inClass('int count; int f(String s) { return s.lenght() + cuont; }').errors).toMatchObject([
    { code: 'undeclared', name: 'lenght', nameKind: 'method', owner: 'java.lang.String', nearNames: ['length'] },
    { code: 'undeclared', name: 'cuont', nameKind: 'variable', nearNames: ['count'] },
  ]);
});

test('what a missing class could supply is unchecked, and only its import is undeclared', () => {
  const source = `import lib.Base;
    class A extends Base implements Runnable {
      @Override void f(Base b) { int n = inherited + b.size(); Nested x = g(n); for (String s : b) throw b; }
    }`;
  const { errors, unchecked } = check({ 'A.java': source }, 'A.java');
  expect(errors).toMatchObject([{ code: 'undeclared', name: 'lib.Base', line: 1 }]);
  expect(unchecked).toContainEqual({ text: 'b.size()', reason: 'class lib.Base was not found' });
});

test("Lombok's members are no errors", () => {
  const source = `import lombok.*;
    @Builder @RequiredArgsConstructor class A {
      final int size;
      @SneakyThrows A.ABuilder f() { val text = "x"; Thread.sleep(text.length()); return builder(); }
    }`;
  expect(check({ 'A.java': source }, 'A.java').errors.map(({ name }) => name)).toEqual(['lombok']);
});

test('with ranges, only the members that touch them are checked, and outside of methods the class', () => {
  const source = 'class A implements Runnable {\nint a = "a";\nvoid f() {\nint b = "b";\nint c = 1; }\n}';
  const errorsAt = (text: string) => {
    const start = source.indexOf(text);
    const { errors } = check({ 'A.java': source }, 'A.java', { within: [{ start, end: start }] });
    return errors.map(({ line, code }) => `${line} ${code}`);
  };
  expect(errorsAt('f()')).toEqual(['1 unimplemented', '4 incompatible-types']);
  expect(errorsAt('int c')).toEqual(['4 incompatible-types']);
});

test.each([
  ['operands', (count: number) => `String f(String s) { int n; n = 1; return s${' + n'.repeat(count)}; }`],
  ['conditions', (count: number) => `boolean f() { boolean b; b = true; return b${' && b'.repeat(count)}; }`],
  ['calls', (count: number) => `Object f(StringBuilder s) { int n; n = 1; return s${'.append(n)'.repeat(count)}; }`],
  ['conditionals', (count: number) => `int f(boolean b) { int n; n = 1; return ${'b ? n : '.repeat(count)}0; }`],
  ['branches', (count: number) => `int f(boolean b) { int n; ${'if (b) n = 1; else '.repeat(count)}n = 0; return n; }`],
])('thousands of %s in a chain', (_, members) => {
  expect(inClass(members(5000))).toEqual({ errors: [], unchecked: [] });
});
