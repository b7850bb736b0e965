import { transformFiles, transformSource } from 'jvmshift';
import { defineInlineTest, defineTest } from 'jvmshift/testing';
import { describe, expect, test } from 'vitest';
import { mayHoldUnwrap } from '../../transforms/optional-unwrap/prefilter.js';
import { project } from '../support/project.js';

defineTest('optional-unwrap', '__testfixtures__/optional-unwrap');

const method = (body: string) => `class A {\n    Object f(java.util.Optional<String> o) {\n        ${body}\n    }\n}\n`;
const passes = (source: string) => mayHoldUnwrap({ source, language: 'java', path: 'A.java', absolutePath: '/A.java' });

test.each([
  ['String x = null, y = x; if (o.isPresent()) x = o.get(); return x + y;', 'A.java', 'gets its null further up'],
  ['def x; if (o.present) x = [x, o.get()]; x', 'A.groovy', 'is read while it is still null'],
])('a null that is read before the unwrap assigns is reported: %s', async (body, path, reason) => {
  const { findings } = await transformSource(method(body), 'optional-unwrap', { path });
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining(reason)]);
});

describe('the text filter', () => {
  const tokens = 'return ( o ) . isEmpty ( ) ? null : o . get ( ) ;'.split(' ');

  test.each([' /* x */ ', ' // x.y()\n', '\r\n\t'])('lets an unwrap through with %j between any two tokens', (gap) => {
    for (let at = 1; at < tokens.length; at++) {
      expect(passes(`${tokens.slice(0, at).join(' ')}${gap}${tokens.slice(at).join(' ')}`), `at ${at}`).toBe(true);
    }
  });

  test('stops a file that checks one thing and reads another', () => {
    expect(passes(method('return names.isEmpty() ? null : reference.get();'))).toBe(false);
    expect(passes(method('return names.isEmpty() ? null : names.get(0);'))).toBe(false);
  });
});

describe('long code', () => {
  test('a concatenation of 20,000 terms is mapped', async () => {
    const terms = ' + "x"'.repeat(20_000);
    const { output } = await transformSource(
      method(`return o.isPresent() ? o.get()${terms} : null;`),
      'optional-unwrap',
    );
    expect(output).toBe(method(`return o.map(value -> value${terms}).orElse(null);`));
  });

  test('the end of a long else-if chain is rewritten', async () => {
    const chain = 'if (o.hashCode() == 1) return "x"; else '.repeat(300);
    const { output } = await transformSource(
      method(`${chain}if (o.isPresent()) return o.get(); else return null;`),
      'optional-unwrap',
    );
    expect(output).toBe(method(`${chain}return o.orElse(null);`));
  });
});

describe('--inline-wrappers', () => {
  const options = { inlineWrappers: true };
  const depot = (wrapper: string) =>
    `class Depot<T> {\n    java.util.Optional<String> find(String key) { return java.util.Optional.of(key); }\n${wrapper}}\n`;
  const WRAPPER = '    String findOrNull(String key) { return find(key).orElse(null); }\n';
  const caller = (name: string, call: string) =>
    `class ${name} {\n    Object f(Depot<String> depot, Depot raw) { return ${call}; }\n}\n`;

  test.each([
    ['a mock stubs it', 'when(depot.findOrNull("k"))', 'a test stubs it'],
    ['the receiver is raw', 'raw.findOrNull("k")', '"raw" has a raw type'],
    ['a receiver is unknown', 'Missing.make().findOrNull("k")', 'code that was not resolved'],
    ['reflection may name it', 'Depot.class.getMethod("findOrNull")', 'a string holds its name'],
  ])('nothing changes where %s', async (_, call, reason) => {
    const files = { 'Depot.java': depot(WRAPPER), 'Caller.java': caller('Caller', call) };
    const result = await transformFiles(files, 'optional-unwrap', { options });
    expect(result.files).toEqual(files);
    expect(result.findings.map(({ message }) => message).join('\n')).toContain(reason);
  });

  defineInlineTest('optional-unwrap', {
    name: 'a private wrapper that nothing calls is deleted',
    options,
    input: depot(`    private ${WRAPPER.trimStart()}`),
    output: depot(''),
  });

  test('a caller outside the given paths keeps the wrapper until it is rewritten too', () => {
    const call = 'depot.findOrNull("k")';
    const { jvmshift, read } = project({
      'near/Depot.java': depot(WRAPPER),
      'near/Near.java': caller('Near', call),
      'far/Far.java': caller('Far', call),
    });
    const run = (path: string) => jvmshift(['-t', 'optional-unwrap', '--inline-wrappers', '--root', '.', path]);

    expect(run('near').stderr).toContain('a file that this run leaves alone uses it (far/Far.java)');
    expect(read('near/Near.java')).toBe(caller('Near', 'depot.find("k").orElse(null)'));
    expect(read('far/Far.java')).toBe(caller('Far', call));
    expect(read('near/Depot.java')).toBe(depot(WRAPPER));

    expect(run('.').status).toBe(0);
    expect(read('near/Depot.java')).toBe(depot(''));
  });
});
