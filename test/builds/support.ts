import { buildsOf, type Builds, type Project } from 'jvmshift';
import { checkCase } from 'jvmshift/testing';

export interface BuildCase {
  /** Each text is a diff: a line that starts with `-` is only in the input, and one with `+` only in the output. */
  readonly files: Record<string, string>;
  /** The options of change-dependency, or calls of the API. */
  readonly run: Record<string, unknown> | ((builds: Builds, project: Project) => void);
  readonly findings?: readonly string[];
}

function sideOf(files: BuildCase['files'], otherSign: string) {
  const textOf = (diff: string) =>
    diff
      .replace(/^\n/, '')
      .split('\n')
      .flatMap((line) => (line.startsWith(otherSign) ? [] : line.replace(/^[-+]/, ' ').replace(/^ /, '')))
      .join('\n');
  return Object.fromEntries(Object.entries(files).map(([path, diff]) => [path, textOf(diff)]));
}

export function editing(edit: (builds: Builds, project: Project) => void) {
  return { name: 'edit', transformProject: (project: Project) => edit(buildsOf(project), project) };
}

export function checkBuildCase({ files, run, findings }: BuildCase) {
  const testCase = { input: sideOf(files, '+'), output: sideOf(files, '-'), findings };
  return typeof run === 'function'
    ? checkCase(editing(run), testCase)
    : checkCase('change-dependency', { ...testCase, options: run });
}
