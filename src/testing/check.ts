import { CATALOG } from '../catalog.js';
import { transformFiles } from '../in-memory.js';
import { textDiff } from '../report/diff.js';
import type { FilesResult, Transforms } from '../runner/in-memory.js';
import { loadSteps } from '../runner/loading/steps.js';
import type { Finding } from '../runner/results/finding.js';
import { transformsProject } from '../runner/stages/stages.js';
import { UsageError } from '../source/errors.js';
import { languageOf } from '../syntax/language.js';
import type { ExpectedFinding, Files, TestCase } from './case.js';

/** A transform did not do what a case says. */
export class CaseFailure extends Error {
  override readonly name: string = 'CaseFailure';
}

function filesOf(texts: string | Files | undefined, { path, language = 'java' }: TestCase): Files {
  return typeof texts === 'string' ? { [path ?? `Source.${language}`]: texts } : (texts ?? {});
}

/** A file whose input has no line break is left with LF, as nothing in it tells the transform to write CRLF. */
function withCrlf(files: Files, input: Files, { moved = {} }: TestCase): Files {
  const oldPaths = new Map(Object.entries(moved).map(([from, to]) => [to, from]));
  const convert = (path: string, text: string): string =>
    input[oldPaths.get(path) ?? path]?.includes('\n') ? text.replaceAll('\n', '\r\n') : text;
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, convert(path, text)]));
}

function mentions(text: string, wanted: string | RegExp): boolean {
  return typeof wanted === 'string' ? text.includes(wanted) : text.search(wanted) >= 0;
}

function checkFiles(complaint: string, expected: Files, actual: Files): void {
  const diffs = Object.keys({ ...expected, ...actual }).flatMap((path) => {
    const [before, after] = [expected[path], actual[path]];
    const presence = { isCreated: before === undefined, isDeleted: after === undefined };
    return before === after ? [] : textDiff({ path, before: before ?? '', after: after ?? '', ...presence });
  });
  if (diffs.length > 0)
    throw new CaseFailure(`${complaint} (- expected, + actual):\n${diffs.join('').replaceAll('\r', '\\r')}`);
}

/** The input as the case expects it after the run. */
function expectedFiles(input: Files, testCase: TestCase): Files {
  const { moved = {}, deleted = [] } = testCase;
  const stray = [...Object.keys(moved), ...deleted].find((path) => input[path] === undefined);
  if (stray !== undefined) throw new CaseFailure(`${stray} is to be moved or deleted, and the input has no such file`);
  const kept = Object.entries(input).filter(([path]) => !deleted.includes(path));
  return {
    ...Object.fromEntries(kept.map(([path, text]) => [moved[path] ?? path, text])),
    ...filesOf(testCase.output, testCase),
  };
}

function fits(finding: Finding, { path, line, message = '', certain }: ExpectedFinding): boolean {
  return (
    (path ?? finding.path) === finding.path &&
    (line ?? finding.line) === finding.line &&
    (certain ?? finding.certain) === finding.certain &&
    mentions(finding.message, message)
  );
}

function describeFinding({ path, line, message = '', certain }: ExpectedFinding): string {
  const place = [path, line].filter((part) => part !== undefined).join(':');
  return `${place && `${place}: `}${certain === false ? 'uncertain: ' : ''}${String(message)}`;
}

function checkFindings(complaint: string, { findings = [] }: TestCase, actual: readonly Finding[]): void {
  const expected = findings.map((entry) =>
    typeof entry === 'string' || entry instanceof RegExp ? { message: entry } : entry,
  );
  const assignments = new Map<Finding, ExpectedFinding>();
  // Bipartite matching: an expectation gives up its finding if it fits another, so their order does not matter.
  const assign = (wanted: ExpectedFinding, tried: Set<Finding>): boolean =>
    actual.some((finding) => {
      if (tried.has(finding) || !fits(finding, wanted)) return false;
      const earlier = assignments.get(finding);
      tried.add(finding);
      if (earlier && !assign(earlier, tried)) return false;
      assignments.set(finding, wanted);
      return true;
    });
  const lines = [
    ...expected
      .filter((wanted) => !assign(wanted, new Set()))
      .map((wanted) => `missing:    ${describeFinding(wanted)}`),
    ...actual
      .filter((finding) => !assignments.has(finding))
      .map((finding) => `unexpected: ${describeFinding(finding)}`),
  ];
  if (lines.length > 0) throw new CaseFailure(`${complaint}:\n${lines.join('\n')}`);
}

function checkErrors(prefix: string, { error: wanted }: TestCase, errors: readonly string[]): void {
  if (wanted === undefined ? errors.length === 0 : errors.some((error) => mentions(error, wanted))) return;
  const actual = errors.length === 0 ? 'the run succeeded' : `the run failed: ${errors.join('\n')}`;
  const expectation = wanted === undefined ? '' : `an error with "${String(wanted)}" was expected, but `;
  throw new CaseFailure(prefix + expectation + actual);
}

async function takesOtherFiles(transforms: Transforms, { options = {} }: TestCase): Promise<boolean> {
  // A case may expect its options to be refused.
  const steps = await loadSteps([transforms].flat(), options, process.cwd(), CATALOG).catch(() => undefined);
  return steps?.some(transformsProject) ?? true;
}

async function runOn(
  files: Files,
  transforms: Transforms,
  { options, release, classpath, verify, error: expectedError }: TestCase,
  prefilter = true,
): Promise<Pick<FilesResult, 'files' | 'findings'> & { errors: string[] }> {
  try {
    const result = await transformFiles(files, transforms, { options, release, classpath, verify, prefilter });
    return { ...result, errors: result.errors.map(({ error }) => error) };
  } catch (error) {
    if (expectedError === undefined || !(error instanceof UsageError)) throw error;
    return { files, findings: [], errors: [error.message] };
  }
}

/**
 * Runs a case, and rejects with a `CaseFailure` unless the output and the findings are as it says: as given, with
 * CRLF and without the text filter. A second run must change nothing. The runner refuses output that does not parse.
 */
export async function checkCase(transforms: Transforms, testCase: TestCase): Promise<void> {
  const input = filesOf(testCase.input, testCase);
  const output = expectedFiles(input, testCase);
  const isChanged = Object.keys({ ...input, ...output }).some((path) => output[path] !== input[path]);
  if (!Object.keys(input).some(languageOf) && !(await takesOtherFiles(transforms, testCase))) {
    throw new CaseFailure('the input has no Java or Groovy file');
  }

  async function check(prefix: string, before: Files, after: Files, prefilter = true): Promise<void> {
    const { files, findings, errors } = await runOn(before, transforms, testCase, prefilter);
    checkErrors(prefix, testCase, errors);
    checkFiles(`${prefix}the output differs`, after, files);
    checkFindings(`${prefix}the findings differ`, testCase, findings);
  }

  await check('', input, output);
  if (![input, output].flatMap(Object.values<string>).some((text) => text.includes('\r'))) {
    await check('with CRLF line ends, ', withCrlf(input, input, testCase), withCrlf(output, input, testCase));
  }
  await check('without the filters `mentions` and `mayApply`, ', input, output, false);
  if (!isChanged || testCase.idempotent === false || testCase.error !== undefined) return;
  const second = await runOn(output, transforms, testCase);
  checkErrors('on its own output, ', testCase, second.errors);
  checkFiles('a second run changes the output again', output, second.files);
}
