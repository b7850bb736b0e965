import { resolve } from 'node:path';
import { gitRootOf } from '../runner/files/git-location.js';
import { realPathOf, relativePath } from '../runner/files/paths.js';
import { type FileChange, statusOf } from '../runner/results/changed-files.js';
import type { Finding } from '../runner/results/finding.js';
import type { FileError, MissingDependencies, RunResults } from '../runner/results/run-results.js';

/** The results of a run, as every output format reads them. */
export interface Report {
  readonly fileCount: number;
  readonly changes: readonly FileChange[];
  readonly errors: readonly FileError[];
  /** The rewrites are among them. */
  readonly findings: readonly Finding[];
  readonly warnings: readonly string[];
  /** What the transforms have left undone, in their own words. */
  readonly caveats: readonly string[];
  /** The names of the steps of recipes, in order. */
  readonly steps: readonly string[];
  /** The highest count first. */
  readonly stats: ReadonlyMap<string, number>;
  readonly unresolved: ReadonlyMap<string, number>;
  readonly missingDependencies?: MissingDependencies | undefined;
  /** How many changes depend on something unknown, and so could not be verified. */
  readonly unverified: number;
  /** How many findings a baseline has hidden. */
  readonly baselined: number;
  /** Whether the changes were made, or only worked out. */
  readonly isWritten: boolean;
  /** Set if the diffs need git's headers: the path from the repository's top to the working directory. */
  readonly gitFolder?: string | undefined;
  readonly textOf: (bytes: Uint8Array, file: FileChange) => string;
  readonly unchangedTextOf: (path: string) => string;
}

export function reportOf(results: RunResults, isWritten: boolean, cwd = process.cwd()): Report {
  const { changes, errors, findings, stats, unresolved } = results;
  const textOf = (bytes: Uint8Array, file: FileChange): string => results.textOf(bytes, file);
  const warnings = [...results.warnings];
  return {
    fileCount: results.targets.length + results.otherPaths().size,
    changes,
    errors,
    findings,
    warnings,
    caveats: [...results.caveats],
    steps: results.transforms.filter(({ isStep }) => isStep).map(({ name }) => name),
    stats: new Map([...stats].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1))),
    unresolved,
    missingDependencies: results.missingDependencies,
    unverified: changes.reduce((sum, { path }) => sum + (results.unverified.get(path) ?? 0), 0),
    baselined: 0,
    isWritten,
    gitFolder: changes.some((change) => statusOf(change) !== 'changed')
      ? relativePath(gitRootOf(cwd) ?? cwd, cwd)
      : undefined,
    textOf,
    unchangedTextOf: (path) => results.unchangedTextOf({ path, absolutePath: realPathOf(resolve(cwd, path)) }),
  };
}

export function openFindings({ findings }: Report): Finding[] {
  return findings.filter(({ fixed }) => !fixed);
}

/** The findings that still need action: the unfixed ones and, if nothing was written, the rewrites too. */
export function outstanding(report: Report): readonly Finding[] {
  return report.isWritten ? openFindings(report) : report.findings;
}

/** The message, marked as fixable or uncertain, for formats that have no field for that. */
export function fullMessage({ message, fixed, certain }: Finding): string {
  if (fixed) return `${message} (jvmshift can fix this)`;
  return certain ? message : `${message} (uncertain)`;
}

/** The line of an error, and its text without the place it starts with. */
export function errorParts({ path, error }: FileError): { line: number | undefined; cause: string } {
  const place = error.startsWith(path) ? /^(?::(\d+))?(?::\d+)?: /.exec(error.slice(path.length)) : null;
  if (!place) return { line: undefined, cause: error };
  return { line: place[1] ? Number(place[1]) : undefined, cause: error.slice(path.length + place[0].length) };
}
