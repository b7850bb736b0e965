import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { transformFiles } from 'jvmshift';
import { expect, test } from 'vitest';
import { groovyClasspath } from '../../../scripts/groovy-classpath.mjs';
import { findFixtures } from '../../../src/testing/fixtures.js';
import { project, ROOT } from '../../support/project.js';
import { compileGroovy, stdoutOf } from '../jvm.js';

const FIXTURES = join(ROOT, '__testfixtures__/optional-unwrap');
const EXERCISE = readFileSync(new URL('Exercise.java', import.meta.url), 'utf8');

type Files = Record<string, string>;

/** The files of the fixtures, as they are and as the transform leaves them. */
async function beforeAndAfter(fixtures: string[]): Promise<[Files, Files]> {
  const [before, after] = [{}, {}];
  for (const fixture of fixtures) {
    const { path, input, options } = findFixtures(join(FIXTURES, fixture))[0]!.read();
    const files = typeof input === 'string' ? { [path!]: input } : input;
    const result = await transformFiles(files, 'optional-unwrap', { options });
    expect(result.errors).toEqual([]);
    Object.assign(before, files);
    Object.assign(after, result.files);
  }
  expect(after).not.toEqual(before);
  return [before, after];
}

function exercise(files: Files, classes: string[], groovy?: string): string {
  const folder = project({ ...files, 'Exercise.java': EXERCISE });
  const named = (extension: string) => Object.keys(files).filter((name) => name.endsWith(extension));
  const classpath = ['out', ...(groovy ? [groovy] : [])].join(delimiter);
  stdoutOf(folder, 'javac', '-d', 'out', 'Exercise.java', ...named('.java'));
  if (groovy) compileGroovy(folder, named('.groovy'), 'out', classpath);
  return stdoutOf(folder, 'java', '-cp', classpath, 'Exercise', ...classes);
}

async function expectSameBehaviour(fixtures: string[], classes: string[], groovy?: string) {
  const [before, after] = (await beforeAndAfter(fixtures)).map((files) => exercise(files, classes, groovy));
  expect(before).toMatch(/ gives \w+ /);
  expect(after).toBe(before);
}

function classesIn(group: string): string[] {
  return readdirSync(join(FIXTURES, group)).flatMap((entry) => /^(\w+)\.input\./.exec(entry)?.[1] ?? []);
}

test('Java unwraps and null checks compile and behave as before', async () => {
  const classes = classesIn('java');
  await expectSameBehaviour([...classes.map((name) => `java/${name}`), 'if-present/Guards'], [...classes, 'Guards']);
});

test.each([
  ['both-flags', 'station.Board'],
  ['routes', 'station.Kiosk'],
  ['kept', 'station.Office'],
])('Java callers of the wrappers in "%s" compile and behave as before', async (fixture, caller) => {
  await expectSameBehaviour([`wrappers/${fixture}`], [caller]);
});

test.each(['5.1.3', '3.0.21'])('Groovy %s compiles the rewritten code, which behaves as before', async (version) => {
  const classes = classesIn('groovy');
  const fixtures = [...classes.map((name) => `groovy/${name}`), 'if-present/GroovyGuards', 'wrappers/groovy'];
  await expectSameBehaviour(fixtures, [...classes, 'GroovyGuards', 'Display'], groovyClasspath(version));
});
