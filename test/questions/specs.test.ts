import { describe, expect, test } from 'vitest';
import { specs } from 'jvmshift';
import { project } from '../support/project.js';
import { specificationsOf } from './support.js';

const spec = (body: string, heading = '') =>
  `import spock.lang.*\n${heading} class ASpec extends Specification {\n${body}\n}`;

async function featuresOf(body: string, heading?: string) {
  return (await specificationsOf({ 'ASpec.groovy': spec(body, heading) }))[0].features;
}

async function dataOf(where: string) {
  const [{ blocks }] = await featuresOf(`def f() {\nexpect: true\nwhere:\n${where}\n}`);
  return blocks.flatMap(({ data }) => data);
}

const table = (header: string[], ...rows: string[][]) => ({ kind: 'table', header, rows });

describe('specifications', () => {
  test('have a title and a narrative without its margin', async () => {
    const heading = `@Title('Paying' + " in") @Narrative('''\r\n    As a saver\r\n      I pay in\r\n\r\n    Often\r\n  ''')`;
    expect(await specificationsOf({ 'ASpec.groovy': spec('', heading) })).toMatchObject([
      { title: 'Paying in', narrative: 'As a saver\n  I pay in\n\nOften', unresolved: null },
    ]);
  });

  test('inherit features through base classes in other files, those first', async () => {
    const [{ features, unresolved }] = await specificationsOf({
      'a/ListSpec.groovy': 'package a\nclass ListSpec extends b.Middle { def own() { expect: true } }',
      'b/Middle.java': 'package b; public abstract class Middle extends Contract {}',
      'b/Contract.groovy': `package b
        import spock.lang.*
        import spock.lang.Ignore as Skip
        abstract class Contract extends Specification { @Skip def shared() { expect: true } }`,
    });
    expect(unresolved).toBeNull();
    expect(features).toMatchObject([
      { name: 'shared', status: 'ignored', inheritedFrom: { class: 'b.Contract', path: 'b/Contract.groovy' }, line: 4 },
      { name: 'own', status: 'active', inheritedFrom: null },
    ]);
  });

  test('are told from other classes', async () => {
    const found = await specificationsOf({
      'All.groovy': `class Specification {}
        class Query extends Specification { def f() { given: 1 } }
        class Plain { def f() { when: 1 } }
        class Widget extends lib.Gone { def f() { outer: for (;;) { break outer } } }
        class Support extends spock.lang.Specification { def help() { } }
        class Outer { static class Inner extends Support { def f() { expect: true } } }
        class PageSpec extends geb.spock.GebSpec { def f() { expect: true } }`,
    });
    expect(found.map(({ qualifiedName, unresolved }) => [qualifiedName, unresolved])).toEqual([
      ['Outer.Inner', null],
      ['PageSpec', 'geb.spock.GebSpec'],
    ]);
  });

  test.each([
    'class Base extends spock.lang.Specification { def f() { expect: 1 + } }',
    'class ( Base extends spock.lang.Specification {',
  ])('name a base class that does not parse: %s', async (base) => {
    const files = { 'A.groovy': 'class A extends Base { def g() { expect: true } }', 'Base.groovy': base };
    expect(await specificationsOf(files)).toMatchObject([{ unresolved: 'Base', features: [{ name: 'g' }] }]);
  });
});

describe('features', () => {
  test('are the methods with a block label', async () => {
    const features = await featuresOf(`
      def setup() { given: 'fixture' }
      def "a helper"() { [1].each { when: it } }
      void "it's #n"() {
        setup: 'a stack'
        def stack = []
        and:
        "a value"
        when: stack << 1
        then: "it holds $stack"
        cleanup: where: 'sizes'
        n << [1]
      }`);
    expect(features.map(({ name }) => name)).toEqual(["it's #n"]);
    expect(features[0].blocks.map(({ label, description }) => [label, description])).toEqual([
      ['setup', 'a stack'],
      ['and', 'a value'],
      ['when', null],
      ['then', 'it holds $stack'],
      ['cleanup', null],
      ['where', 'sizes'],
    ]);
  });

  test('are marked, with reasons and conditions', async () => {
    const features = await featuresOf(`
      static final String WHY = 'too ' + 'slow'
      @Ignore(WHY) def a() { expect: true }
      @PendingFeature(reason = 'no API') def b() { expect: true }
      @IgnoreIf({ os.windows }) @Requires(value = { env.CI }, reason = 'needs CI') def c() { expect: true }
      @org.junit.Ignore def d() { expect: true }`);
    expect(features).toMatchObject([
      { status: 'ignored', marks: [{ annotation: 'Ignore', reason: 'too slow', condition: null }] },
      { status: 'pending', marks: [{ kind: 'pending', reason: 'no API' }] },
      { status: 'conditional', marks: [{ condition: 'os.windows' }, { condition: 'env.CI', reason: 'needs CI' }] },
      { status: 'active', marks: [] },
    ]);
  });

  test('are ignored by @IgnoreRest in their class or a subclass, and by an inherited @Ignore', async () => {
    const found = await specificationsOf({
      'A.groovy': `import spock.lang.*
        class A extends Specification { def a() { expect: true } }
        @Ignore class B extends A { @IgnoreRest def b() { expect: true }; def b2() { expect: true } }
        class C extends B { def c() { expect: true } }
        @Ignore(inherited = true) class D extends Specification { }
        class E extends D { def e() { expect: true } }`,
    });
    expect(found.map(({ name, features }) => `${name}: ${features.map(({ status }) => status).join(' ')}`)).toEqual([
      'A: active',
      'B: ignored ignored ignored',
      'C: ignored active ignored active',
      'E: ignored',
    ]);
  });
});

describe('data', () => {
  test('splits rows only at their own bars', async () => {
    expect(await dataOf(`a | b || c\n"x|y" | f(1 | 2, 3) || (p || q) // why\n-1 | [k: 1] || { it | 1 }`)).toEqual([
      table(['a', 'b', 'c'], ['"x|y"', 'f(1 | 2, 3)', '(p || q)'], ['-1', '[k: 1]', '{ it | 1 }']),
    ]);
  });

  test('reads semicolons, fillers and several tables', async () => {
    expect(await dataOf(`a | _\n1 | _\nb ; c ;; d\n1 | 2 ; 'x;y' ;; _\n_____\ne ; f\n3 ; 4`)).toEqual([
      table(['a'], ['1']),
      table(['b', 'c', 'd'], ['1 | 2', "'x;y'", '_']),
      table(['e', 'f'], ['3', '4']),
    ]);
  });

  test('goes on with a table after and:, but not after combined:', async () => {
    expect(await dataOf(`a | b\n1 | 2\nand: 'more'\n3 | 4\ncombined:\nc | d\n5 | 6`)).toEqual([
      table(['a', 'b'], ['1', '2'], ['3', '4']),
      table(['c', 'd'], ['5', '6']),
    ]);
  });

  test('reads pipes, derived variables and filters', async () => {
    expect(await dataOf(`a << [1, 2]; [b, _, c] << rows()\nd = a | 1\nfilter:\na != 1 || b`)).toEqual([
      { kind: 'pipe', variables: ['a'], code: 'a << [1, 2]' },
      { kind: 'pipe', variables: ['b', 'c'], code: '[b, _, c] << rows()' },
      { kind: 'assignment', variables: ['d'], code: 'd = a | 1' },
      { kind: 'condition', variables: [], code: 'a != 1 || b' },
    ]);
  });

  test('takes a row of 20,000 cells', async () => {
    const cells = Array.from({ length: 20_000 }, (_, index) => `c${index}`);
    expect(await dataOf(cells.join(' | '))).toEqual([table(cells)]);
  });
});

describe('the command', () => {
  const files = {
    'ASpec.groovy': spec(
      `@PendingFeature(reason = 'soon')
      def "adds *#a* <b> #"() {
        given: def sum = 0
        and: 'a [link](x) and snake_case'
        when: sum += a
        then: 'it is _right_ &amp; a < b'
        where:
        a     || text
        1000  || 'x|\`y\`'
        b << ['\`']
      }`,
      `@Title('Sums') @Narrative('''# As a clerk\n1. I add\n---''')`,
    ),
  };

  test('prints text', () => {
    expect(project(files).jvmshift(['specs']).stdout).toBe(`Sums
ASpec, ASpec.groovy:2

  # As a clerk
  1. I add
  ---

  adds *#a* <b> # [pending: soon]
    Given a [link](x) and snake_case
    Then it is _right_ &amp; a < b
    Where
      | a    | text    |
      |------|---------|
      | 1000 | 'x|\`y\`' |
      b << ['\`']
`);
  });

  test("prints Markdown in which users' text stays text", () => {
    expect(project(files).jvmshift(['specs', '--format', 'markdown']).stdout.split('\n')).toEqual([
      '# Sums',
      '',
      '`ASpec` in `ASpec.groovy`',
      '',
      '\\# As a clerk  ',
      '1\\. I add  ',
      '\\---',
      '',
      '## adds \\*#a\\* &lt;b> # (pending: soon)',
      '',
      '- **Given** a \\[link\\](x) and snake_case',
      '- **Then** it is \\_right\\_ &amp;amp; a < b',
      '- **Where**',
      '',
      '| a | text |',
      '| --- | --- |',
      "| 1000 | 'x\\|\\`y\\`' |",
      '',
      "`` b << ['`'] ``",
      '',
    ]);
  });

  test('prints as JSON what the API returns', async () => {
    const { jvmshift, dir } = project({ ...files, 'Broken.groovy': 'class B extends {' });
    const { stdout, status } = jvmshift(['specs', '--format', 'json']);
    expect(JSON.parse(stdout)).toMatchObject({
      files: [{ path: 'ASpec.groovy' }],
      errors: [{ path: 'Broken.groovy' }],
    });
    expect(await specs({ cwd: dir })).toEqual(JSON.parse(stdout));
    expect(status).toBe(2);
  });

  test('warns of a base class that is not found, and says when there is nothing', () => {
    const { jvmshift } = project({
      'A.groovy': 'class A extends lib.Base { def f() { expect: 1 } }',
      'B.java': 'class B {}',
    });
    expect(jvmshift(['specs'])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('A.groovy:1: A inherits from lib.Base'),
    });
    expect(jvmshift(['specs', 'B.java'])).toMatchObject({ stdout: '', stderr: 'no specifications in 1 file\n' });
  });
});
