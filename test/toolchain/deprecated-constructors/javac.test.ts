import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { transformFiles, transformSource } from 'jvmshift';
import { expect, test } from 'vitest';
import { javacWarnings, pairUp } from '../../../bench/deprecations/javac.mjs';
import { project, ROOT } from '../../support/project.js';
import { runGroovy, stdoutOf } from '../jvm.js';

const TRANSFORM = 'deprecated-constructors';
const FIXTURES = join(ROOT, '__testfixtures__', TRANSFORM);

function fixtureFiles(): Record<string, string> {
  const inputs = readdirSync(FIXTURES, { recursive: true, encoding: 'utf8' }).filter((path) =>
    /\.input.*\.java$/.test(path),
  );
  // These use classes that are missing on purpose, or Lombok.
  const compilable = inputs.filter((path) => !/^(Unknown|locks|generated)\./.test(path));
  return Object.fromEntries(
    compilable.map((path) => [path.replace('.input', ''), readFileSync(join(FIXTURES, path), 'utf8')]),
  );
}

function outputOf(source: string): string {
  return stdoutOf(project({ 'Main.java': source }), 'java', 'Main.java');
}

async function fixed(source: string, path = 'Main.java') {
  return transformSource(source, TRANSFORM, { path, options: { fix: true }, release: 21 });
}

test('the findings in the fixtures are javac’s warnings', async () => {
  const { dir, spawn } = project(fixtureFiles());
  const release = Number(/javac (\d+)/.exec(spawn('javac', ['-version']).stdout)![1]);
  const { findings } = await transformFiles(fixtureFiles(), TRANSFORM, { release });
  expect(findings.length).toBeGreaterThan(30);
  expect(pairUp(findings, javacWarnings(dir), dir)).toEqual({ wrong: [], missed: [] });
});

test('boxes have the same values, and pick the same overloads, after --fix', async () => {
  const calls = ['Float(0.1 + 0.2)', 'Float(wide)', 'Float(16777217L)', 'Float(new Double("1e40"))', "Long('a')"];
  const more = [
    'Boolean("TRUE")',
    'Boolean(null)',
    'Character((char) 65)',
    'Byte("-8")',
    'Integer("x")',
    'Double(-0f)',
  ];
  const statements = [...calls, ...more].map(
    (call) => `try { show(new ${call}); } catch (RuntimeException e) { show(e); }`,
  );
  const source = `class Main {
    public static void main(String[] args) { Double wide = 1.0 / 3; ${statements.join('\n')} }
    static void show(Object value) { System.out.println(value.getClass() + " " + value); }
    static void show(double value) { System.out.println("unboxed"); }
  }`;
  const { output, findings } = await fixed(source);
  expect(findings).toEqual([]);
  expect(outputOf(output)).toBe(outputOf(source));
});

test('every URL literal that --fix rewrites gives the same URL, or the same exception', async () => {
  const start = fc.constantFrom(
    'http://h',
    'HTTPS://u@h:80',
    'file:',
    'file://',
    'jar:file:/a!/',
    'mailto:',
    'url:',
    'zzz:',
    'http:',
    '',
  );
  const piece = fc.constantFrom(...'a/?#:@%[ |;é', '//', '..', '%2F', ':99999', '_');
  const addresses = fc.sample(fc.tuple(start, fc.array(piece, { maxLength: 4 })), { seed: 1, numRuns: 600 });
  const shows = addresses.map(
    ([head, rest]) => `show(() -> new URL("${head}${rest.join('').replace('é', '\\u00e9')}"));`,
  );
  const source = `import java.net.URL;
  class Main {
    public static void main(String[] args) { ${shows.join('\n')} }
    static void show(java.util.concurrent.Callable<URL> make) {
      try { URL u = make.call(); System.out.println(u + " " + u.getHost() + " " + u.getPort() + " " + u.getFile() + " " + u.getRef()); }
      catch (Exception e) { System.out.println(e.getClass()); }
    }
  }`;
  const { output, rewrites } = await fixed(source);
  expect(rewrites.length).toBeGreaterThan(100);
  expect(outputOf(output)).toBe(outputOf(source));
});

test('a Groovy script prints the same after --fix', async () => {
  const calls = ["Integer('7')", 'Long("${6 * 7}")', 'Long(7)', 'Double(1.5)', 'Float(0.1d + 0.2d)', "Boolean('true')"];
  const source = calls.map((call) => `println([new ${call}].collect { "\${it.class} $it" })`).join('\n');
  const { output, findings } = await fixed(source, 'main.groovy');
  const run = (script: string) => runGroovy(project({ 'main.groovy': script }), ['main.groovy']);
  expect(findings).toEqual([]);
  expect(run(output)).toEqual(run(source));
});
