import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { transformFiles, transformSource } from 'jvmshift';
import { expect, test } from 'vitest';
import { javacWarnings, pairUp } from '../../../bench/deprecations/javac.mjs';
import { JDK_RENAMES } from '../../../transforms/deprecated-api/jdk-renames.js';
import { project, ROOT } from '../../support/project.js';
import { stdoutOf } from '../jvm.js';

const TRANSFORM = 'deprecated-api';
const INLINE_ME = `package com.google.errorprone.annotations;
  public @interface InlineMe { String replacement(); String[] imports() default {}; String[] staticImports() default {}; }`;

function fixture(name: string): Record<string, string> {
  const folder = join(ROOT, '__testfixtures__', TRANSFORM, name);
  return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
}

function javacRelease(): number {
  return Number(/javac (\d+)/.exec(project({}).spawn('javac', ['-version']).stdout)![1]);
}

function outputOf(source: string, ...classpath: string[]): string {
  const flags = ['-Djava.awt.headless=true', '-cp', ['.', ...classpath].join(delimiter)];
  return stdoutOf(project({ 'Main.java': source }), 'java', ...flags, 'Main.java');
}

test('the findings in the fixture are javac’s warnings', async () => {
  const files = fixture('uses.input');
  const { dir } = project(files);
  const { findings } = await transformFiles(files, TRANSFORM, { release: javacRelease() });
  expect(findings.length).toBeGreaterThan(15);
  expect(pairUp(findings, javacWarnings(dir, { everyApi: true }), dir)).toEqual({ wrong: [], missed: [] });
});

test('the @InlineMe of a jar gives what that of a source does, and the program prints the same', async () => {
  const { 'Main.java': main, 'Text.java': text } = fixture('inline.input');
  const library = project({ 'Text.java': text!, 'InlineMe.java': INLINE_ME });
  stdoutOf(library, 'javac', '-g', '-d', 'classes', 'Text.java', 'InlineMe.java');
  stdoutOf(library, 'jar', 'cf', 'text.jar', '-C', 'classes', '.');
  const jar = join(library.dir, 'text.jar');
  const settings = { path: 'Main.java', classpath: [jar], options: { fix: true } };
  const { output } = await transformSource(main!, TRANSFORM, settings);
  expect(output).toBe(fixture('inline.output')['Main.java']);
  expect(outputOf(output, jar)).toBe(outputOf(main!, jar));

  // Enough files for the names that the jar deprecates to be collected.
  const users = Array.from({ length: 30 }, (_, n) => [`A${n}.java`, `class A${n} { int n = Text.twice(1); }`]);
  expect((await transformFiles(Object.fromEntries(users), TRANSFORM, { classpath: [jar] })).findings).toHaveLength(30);
});

const SETUP = `
  Runtime.Version version = Runtime.Version.parse("11.2.3");
  java.awt.Container panel = new java.awt.Container();
  panel.add(new java.awt.Container());
  panel.setBounds(1, 2, 3, 4);
  java.awt.FontMetrics metrics = new java.awt.FontMetrics(null) { public int getDescent() { return 7; } };
  java.awt.Polygon polygon = new java.awt.Polygon(new int[] { 0, 5, 9 }, new int[] { 1, 8, 2 }, 3);
  java.awt.Rectangle box = new java.awt.Rectangle(0, 0, 5, 5);
  var system = (com.sun.management.OperatingSystemMXBean) java.lang.management.ManagementFactory.getOperatingSystemMXBean();`;

/** A weak compare-and-set may fail for no reason, so it is repeated. */
function swap(creation: string, values: string): string {
  return `{ var cell = new ${creation}; while (!cell.weakCompareAndSet(${values})) { } print(cell); }`;
}

/** A statement for each row of the table, in its order. */
const RENAMED = [
  'for (char c = 0; c < 999; c++) print(Character.isJavaLetter(c));',
  'for (char c = 0; c < 999; c++) print(Character.isJavaLetterOrDigit(c));',
  'print(version.major());',
  'print(version.minor());',
  'print(version.security());',
  'print(Thread.currentThread().getId());',
  swap('AtomicBoolean()', 'false, true'),
  swap('AtomicInteger()', '0, 1'),
  swap('AtomicIntegerArray(2)', '1, 0, 1'),
  swap('AtomicLong()', '0, 1'),
  swap('AtomicLongArray(2)', '1, 0, 1'),
  swap('AtomicReference<String>()', 'null, "a"'),
  swap('AtomicReferenceArray<String>(2)', '1, null, "a"'),
  'print(panel.bounds());',
  'print(panel.location());',
  'print(panel.size());',
  'print(panel.countComponents());',
  'print(metrics.getMaxDecent());',
  'print(polygon.getBoundingBox());',
  'for (int n = -1; n < 7; n++) print(box.inside(n, 1));',
  'box.move(1, 2); print(box);',
  'box.reshape(3, 4, 5, 6); print(box);',
  'box.resize(7, 8); print(box);',
  'print(system.getFreePhysicalMemorySize() > 0);',
  'print(system.getSystemCpuLoad() > 1);',
  'print(system.getTotalPhysicalMemorySize());',
];

function program(statements: string[]): string {
  return `import java.math.BigDecimal;
    import java.util.concurrent.atomic.*;
    public class Main {
      static void print(Object value) { System.out.println(value); }
      public static void main(String[] args) { ${SETUP}\n${statements.join('\n')} }
    }`;
}

test('each renamed method of the JDK that this JDK has gives the same after --fix', async () => {
  const release = javacRelease();
  expect(RENAMED).toHaveLength(JDK_RENAMES.length);
  const rows = JDK_RENAMES.flatMap(([, to, since], index) => (since <= release ? { to, code: RENAMED[index]! } : []));
  const source = program(rows.map(({ code }) => code));
  const { output, rewrites, findings } = await transformSource(source, TRANSFORM, { options: { fix: true }, release });
  expect(findings).toEqual([]);
  expect(rewrites.map(({ message }) => message.split(' ').at(-1))).toEqual(rows.map(({ to }) => to));
  expect(outputOf(output)).toBe(outputOf(source));
});

test('BigDecimal rounds the same after --fix', async () => {
  const modes = ['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN', 'UNNECESSARY'];
  const calls = ['setScale(0, ', 'divide(BigDecimal.TEN, ', 'divide(BigDecimal.ONE, 0, '].flatMap((call) =>
    modes.map(
      (mode) => `for (int n = -30; n < 30; n++) {
        try { print(BigDecimal.valueOf(n, 1).${call}BigDecimal.ROUND_${mode})); } catch (ArithmeticException e) { print(e); }
      }`,
    ),
  );
  const { output, findings } = await transformSource(program(calls), TRANSFORM, { options: { fix: true } });
  expect(findings).toEqual([]);
  expect(outputOf(output)).toBe(outputOf(program(calls)));
});
