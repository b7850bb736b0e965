import { expect, test } from 'vitest';
import { javacErrors, javacRelease } from '../../bench/errors/javac.mjs';
import { groovyClasspath } from '../../scripts/groovy-classpath.mjs';
import { project } from '../support/project.js';
import { type Case, CASES } from '../verify/cases.js';
import { stdoutOf } from './jvm.js';

/** Prints, for each file, the lines of its errors. */
const GROOVY_JUDGE = `
import org.codehaus.groovy.control.*
args.each { path ->
  def unit = new CompilationUnit()
  unit.addSource(new File(path))
  try { unit.compile(Phases.CLASS_GENERATION); println 'lines:' }
  catch (MultipleCompilationErrorsException e) { println 'lines:' + e.errorCollector.errors.collect { it.cause.hasProperty('line') ? it.cause.line : it.cause.node.lineNumber }.unique().join(',') }
}`;

/** Writes each variant into a folder of its own. */
function laidOut(cases: readonly Case[]) {
  const folder = project();
  const variants = cases.flatMap(({ title, release, variants }) =>
    variants.map((each) => ({ title, release, ...each })),
  );
  const programs = variants.map((variant, index) => {
    const files = Object.entries(variant.files).map(([path, text]) => [`${index}/${path}`, text] as const);
    folder.write(Object.fromEntries(files));
    const place = variant.error && `${folder.path(`${index}/${variant.error.path}`)}:${variant.error.line}:`;
    return { ...variant, place, paths: files.map(([path]) => folder.path(path)) };
  });
  return { folder, programs };
}

test('javac rejects each marked line, and nothing else', () => {
  const newest = javacRelease();
  const { programs } = laidOut(CASES.filter(({ isGroovy, release }) => !isGroovy && release <= newest));
  const verdicts: string[][] = javacErrors(
    programs.map(({ release, paths }) => ['--release', String(release), ...paths]),
  );
  programs.forEach(({ title, error, place }, index) => {
    if (place) expect.soft(verdicts[index]![0], `${title}: ${error!.text}`).toContain(place);
    else expect.soft(verdicts[index], title).toEqual([]);
  });
});

test("Groovy's compiler rejects each marked line, and nothing else", () => {
  const { folder, programs } = laidOut(CASES.filter(({ isGroovy }) => isGroovy));
  folder.write({ 'judge.groovy': GROOVY_JUDGE });
  const paths = programs.flatMap((program) => program.paths);
  const verdicts = stdoutOf(
    folder,
    'java',
    '-cp',
    groovyClasspath(),
    'groovy.ui.GroovyMain',
    'judge.groovy',
    ...paths,
  ).split(/\r?\n/);
  programs.forEach(({ title, error }, index) => {
    expect.soft(verdicts[index], `${title}: ${error?.text}`).toBe(`lines:${error?.line ?? ''}`);
  });
});
