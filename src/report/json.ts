import { byPath } from '../runner/files/select.js';
import { type ChangeStatus, type FileChange, statusOf } from '../runner/results/changed-files.js';
import type { Finding } from '../runner/results/finding.js';
import { textDiff } from './diff.js';
import { openFindings, type Report } from './report.js';
import { stepSummaries, type StepSummary } from './steps.js';

export interface FileResult {
  readonly path: string;
  readonly status: ChangeStatus | 'error';
  /** Of a file that is moved. */
  readonly newPath?: string;
  readonly diff?: string;
  readonly error?: string;
  /** The new text, where it was asked for. */
  readonly output?: string;
}

export interface Summary {
  readonly changed: number;
  readonly unchanged: number;
  readonly errors: number;
  /** The number of findings that were not fixed. */
  readonly findings: number;
  /** This and the following fields are left out when they are empty. */
  readonly baselined?: number;
  readonly unresolved?: number;
  /** The number of changes that could not be verified. */
  readonly unverified?: number;
  /** For a recipe, what each step has done. */
  readonly steps?: readonly StepSummary[];
  readonly stats?: Readonly<Record<string, number>>;
}

export interface JsonReport {
  /** The files that changed or failed, in path order. */
  readonly files: readonly FileResult[];
  readonly findings: readonly Pick<
    Finding,
    'transform' | 'path' | 'line' | 'column' | 'message' | 'fixed' | 'certain'
  >[];
  readonly summary: Summary;
}

export function summaryOf(report: Report): Summary {
  const { changes, errors, baselined, unverified, stats } = report;
  const unresolved = [...report.unresolved.values()].reduce((sum, count) => sum + count, 0);
  return {
    changed: changes.length,
    unchanged: Math.max(0, report.fileCount - changes.length - errors.length),
    errors: errors.length,
    findings: openFindings(report).length,
    ...(baselined > 0 && { baselined }),
    ...(unresolved > 0 && { unresolved }),
    ...(unverified > 0 && { unverified }),
    ...(report.steps.length > 0 && { steps: stepSummaries(report) }),
    ...(stats.size > 0 && { stats: Object.fromEntries(stats) }),
  };
}

export function jsonReport(report: Report, { verbose = false, print = false } = {}): JsonReport {
  const changed = (change: FileChange): FileResult => {
    const { path, before, after, movedTo } = change;
    // A UTF-8 byte-order mark stays, so that the diff applies to the file.
    const textOf = (bytes: Buffer): string =>
      bytes.toString('utf8', 0, 3) === '\uFEFF' ? bytes.toString() : report.textOf(bytes, change);
    return {
      path,
      status: statusOf(change),
      ...(movedTo && { newPath: movedTo.path }),
      diff: textDiff({ ...change, before: textOf(before), after: textOf(after) }, report.gitFolder),
      ...(print && { output: textOf(after) }),
    };
  };
  const failed = report.errors.map(({ path, error }): FileResult => ({ path, status: 'error', error }));
  return {
    files: [...report.changes.map(changed), ...failed].sort(byPath),
    findings: (verbose ? report.findings : openFindings(report)).map(
      ({ transform, path, line, column, message, fixed, certain }) => ({
        transform,
        path,
        line,
        column,
        message,
        fixed,
        certain,
      }),
    ),
    summary: summaryOf(report),
  };
}
