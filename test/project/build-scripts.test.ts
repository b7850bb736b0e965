import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Argument, ScriptNode } from '../../src/project/build/script/nodes.js';
import { parseScript } from '../../src/project/build/script/parser.js';

const listed = (items: readonly Argument[]) =>
  items.map(({ name, value }) => (name ? `${name}: ` : '') + show(value)).join(', ');

/** The node as Groovy with every dot and parenthesis. */
function show(node: ScriptNode | undefined): string {
  switch (node?.kind) {
    case 'string':
      return `"${node.parts.map((part) => (typeof part === 'string' ? part : `<${show(part)}>`)).join('')}"`;
    case 'call':
      return `${node.target ? `${show(node.target)}.` : ''}${node.name}(${listed(node.arguments)})`;
    case 'block':
      return `{${node.parameters.map((name) => `${name}|`).join('')}${node.statements().map(show).join('; ')}}`;
    case 'name':
      return node.name;
    case 'number':
      return node.text;
    case 'member':
      return `${show(node.target)}.${node.name}`;
    case 'list':
    case 'map':
      return `[${listed(node.items)}]`;
    case 'binary':
      return `(${show(node.left)} ${node.operator} ${show(node.right)})`;
    case 'assignment':
      return `${show(node.target)} = ${show(node.value)}`;
    case 'variable':
      return `def ${node.name} ${node.isDelegated ? 'by' : '='} ${show(node.value)}`;
    case 'function':
    case 'class':
      return `${node.kind} ${node.name} ${show(node.body)}`;
    case 'group':
      return show(node.body);
    case 'if':
      return `if ${show(node.condition)} ${show(node.then)} else ${show(node.otherwise)}`;
    default:
      return '?';
  }
}

const parsed = (text: string, path: string) => parseScript(text, path).statements.map(show).join('; ');

describe('a build script', () => {
  it.each([
    ["id 'a' version '1' apply false", 'id("a").version("1").apply(false)'],
    ["api group: 'g',\n name: 'a' // b", 'api(group: "g", name: "a")'],
    ['api("g:$a.b:${v.get()}${w}") { x }', 'api("g:<a.b>:<v.get()><w>", {x})'],
    ["api project(':a') { x }", 'api(project(":a", {x}))'],
    ["x '$a \\' b'", `x("$a ' b")`],
    ['a.each { String k, v -> b k }\n  .c()', 'a.each({k|v|b(k)}).c()'],
    ['Map<String, List<A>> m = [a: 1.8]', 'def m = [a: 1.8]'],
    ['static void f(Project p, n = 1) { g() }', 'function f {p|n|g()}'],
    ['x = (p("a") ?: 8) as int', 'x = (p("a") ?: 8)'],
    ['if (a) b 1 else { c }\nd', 'if a {b(1)} else {c}; d'],
    ['a # b c\nd 1', 'a; d(1)'],
  ])('in Groovy, %j is %s', (text, expected) => expect(parsed(text, 'build.gradle')).toBe(expected));

  it.each([
    ['`java-library`\nid("a") version "1"', 'java-library; id("a").version("1")'],
    ['tasks.withType<JavaCompile>().all { a.set(8) }', 'tasks.withType(JavaCompile).all({a.set(8)})'],
    ['val v: String? by project', 'def v by project'],
    ['"api"(group = "g", name = "$a.b")', 'api(group: "g", name: "<a>.b")'],
    ['@Suppress("x")\nprivate fun Project.f(a: Map<A, B>, b: Int): A = a', 'function f {a|b|a}'],
    ['object V { const val a = "1" }', 'class V {def a = "1"}'],
  ])('in Kotlin, %j is %s', (text, expected) => expect(parsed(text, 'build.gradle.kts')).toBe(expected));

  it('gives the offsets of a declaration and of its notation', () => {
    const text = '/* é */ api "g:a:$v" // b\r\n';
    const [call] = parseScript(text, 'build.gradle').statements;
    const nodes = call?.kind === 'call' ? [call, call.arguments[0]!.value] : [];
    expect(nodes.map(({ start, end }) => text.slice(start, end))).toEqual(['api "g:a:$v"', '"g:a:$v"']);
  });

  it('is parsed to its end, whatever it holds', () => {
    const pieces = [
      ...'(){}[]<>"\'$/\\\n .,:=?@`',
      '${',
      '->',
      'a',
      'A',
      'if',
      'for',
      'def ',
      'fun ',
      'class ',
      ' as ',
    ];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((parts) => parts.join(''));
    const property = fc.property(texts, fc.constantFrom('a.gradle', 'a.kts'), (text, path) => {
      expect(() => parsed(text, path)).not.toThrow();
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
