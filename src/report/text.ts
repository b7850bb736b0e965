import { type FileChange, statusOf } from '../runner/results/changed-files.js';
import type { Finding } from '../runner/results/finding.js';
import { summaryOf } from './json.js';
import { classpathAdvice, firstFew, missingClassesOf, unresolvedReasonsOf } from './missing-classes.js';
import type { Report } from './report.js';
import { stepLines } from './steps.js';
import { counted, type Palette, printable } from './terminal.js';

export interface TextStyle {
  readonly palette: Palette;
  readonly withFrames: boolean;
  readonly verbose: boolean;
  /** Whether to list the rewrites too, as `--check` does. */
  readonly withRewrites: boolean;
  /** Whether to name the changed files. A filter from stdin to stdout changes none. */
  readonly withFiles: boolean;
}

const FRAME_WIDTH = 160;

/** The finding's line, with a mark under the place. */
function codeFrame({ sourceLine, line, column, endLine, endColumn }: Finding, palette: Palette): string[] {
  const from = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
  const shown = sourceLine.slice(from, from + FRAME_WIDTH);
  const before = shown.slice(0, column - 1 - from);
  const marked = shown.slice(before.length, endLine === line ? endColumn - 1 - from : undefined);
  if (marked === '') return [];
  const gutter = ` ${line} | `;
  const underline = printable(before).replace(/[^\t]/gu, ' ') + palette.yellow('^'.repeat([...marked].length));
  return [palette.dim(gutter) + printable(shown), palette.dim(gutter.replace(/\d/g, ' ')) + underline];
}

export function findingLines(finding: Finding, isWritten: boolean, { palette, withFrames }: TextStyle): string[] {
  const { path, line, column, message, transform, fixed, certain } = finding;
  const status = fixed
    ? palette.green(isWritten ? 'fixed: ' : 'would fix: ')
    : certain
      ? ''
      : palette.yellow('uncertain: ');
  const head = `${palette.bold(`${printable(path)}:${line}:${column}`)}: ${status}${printable(message)}`;
  return [`${head} ${palette.dim(`[${printable(transform)}]`)}`, ...(withFrames ? codeFrame(finding, palette) : [])];
}

export function errorLines({ errors }: Report, palette: Palette): string[] {
  return errors.map(({ error }) => `${palette.red('error:')} ${printable(error)}`);
}

export function warningLines({ warnings }: Pick<Report, 'warnings'>, palette: Palette): string[] {
  return warnings.map((warning) => `${palette.yellow('warning:')} ${printable(warning)}`);
}

function unresolvedLines(report: Report, total: number, verbose: boolean): string[] {
  const examples = firstFew(missingClassesOf(report));
  const advice = classpathAdvice(report) ?? (verbose ? '' : '--verbose says why');
  const details = (examples && ` (not found: ${examples})`) + (advice && `; ${advice}`);
  return [
    `${counted(total, 'expression')} unresolved${printable(details)}`,
    ...(verbose ? unresolvedReasonsOf(report).map(([reason, count]) => `  ${count} × ${printable(reason)}`) : []),
  ];
}

/** The transforms' counters, and what the run could not know. */
export function remarkLines(report: Report, verbose: boolean): string[] {
  const { unresolved, unverified } = summaryOf(report);
  return [
    ...[...report.stats].map(([name, count]) => `${printable(name)}: ${count}`),
    ...(unresolved ? unresolvedLines(report, unresolved, verbose) : []),
    ...(unverified ? [`${counted(unverified, 'change')} could not be verified, as some types are not known`] : []),
  ];
}

export function summaryLines(report: Report, verbose: boolean): string[] {
  const { changed, unchanged, errors, findings, baselined } = summaryOf(report);
  const uncertain = report.findings.filter(({ certain }) => !certain).length;
  const parts = [
    `${changed} ${report.isWritten ? 'changed' : 'would change'}`,
    `${unchanged} unchanged`,
    counted(errors, 'error'),
    counted(findings, 'finding') + (uncertain > 0 ? ` (${uncertain} uncertain)` : ''),
    ...(baselined ? [`${baselined} in the baseline`] : []),
  ];
  return [
    ...stepLines(report),
    ...remarkLines(report, verbose),
    `${counted(report.fileCount, 'file')}: ${parts.join(', ')}`,
    ...report.caveats.map(printable),
  ];
}

function changeLine(change: FileChange, palette: Palette): string {
  const paths = change.movedTo ? `${change.path} to ${change.movedTo.path}` : change.path;
  return `${palette.green(statusOf(change))} ${printable(paths)}`;
}

/** The findings and the changed files, for a person. */
export function detailLines(report: Report, style: TextStyle): string[] {
  const newPaths = new Map(report.isWritten ? report.changes.map(({ path, movedTo }) => [path, movedTo?.path]) : []);
  const shown = report.findings
    .filter(({ fixed }) => !fixed || style.verbose || style.withRewrites)
    .map((finding) => ({ ...finding, path: newPaths.get(finding.path) ?? finding.path }));
  const changed =
    report.isWritten && style.withFiles ? report.changes.map((change) => changeLine(change, style.palette)) : [];
  return [...shown.flatMap((finding) => findingLines(finding, report.isWritten, style)), ...changed];
}
