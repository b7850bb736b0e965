import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { gitRootOf } from '../runner/files/git-location.js';
import { isWithin, realPathOf, relativePath } from '../runner/files/paths.js';
import { orUndefined } from '../runner/files/read.js';
import type { Finding } from '../runner/results/finding.js';
import { errorParts, outstanding, type Report } from './report.js';

export interface Failure {
  readonly path: string;
  readonly line: number | undefined;
  readonly cause: string;
}

/** What a run leaves to do, for a service that hosts the repository. Paths start at the repository's top. */
export interface RepositoryReport {
  readonly findings: readonly Finding[];
  readonly failures: readonly Failure[];
  /** The bytes that a file had before the run; undefined if it cannot be read. */
  contentOf(path: string): Buffer | undefined;
}

/** A file that is in no repository keeps its path from `cwd`. */
export function repositoryReport(report: Report, cwd: string): RepositoryReport {
  const here = realPathOf(cwd);
  const ownTop = gitRootOf(here);
  const absolutePaths = new Map<string, string>();
  const originals = new Map(report.changes.map(({ absolutePath, before }) => [absolutePath, before]));

  function fromTop(path: string): string {
    const absolute = realPathOf(resolve(here, path));
    const top = ownTop !== undefined && isWithin(ownTop, absolute) ? ownTop : gitRootOf(dirname(absolute));
    const name = top === undefined ? path : relativePath(top, absolute);
    absolutePaths.set(name, absolute);
    return name;
  }

  return {
    findings: outstanding(report).map((finding) => ({ ...finding, path: fromTop(finding.path) })),
    failures: report.errors.map((error) => ({ path: fromTop(error.path), ...errorParts(error) })),
    contentOf(path) {
      const absolute = absolutePaths.get(path) ?? path;
      return originals.get(absolute) ?? orUndefined(() => readFileSync(absolute));
    },
  };
}
