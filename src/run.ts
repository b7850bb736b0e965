import { CATALOG } from './catalog.js';
import { type JsonReport, jsonReport } from './report/json.js';
import { reportOf } from './report/report.js';
import { execute } from './runner/execute.js';
import type { Finding } from './runner/results/finding.js';
import type { RunResults } from './runner/results/run-results.js';
import type { RunOptions } from './runner/request.js';
import { workingDirectory } from './runner/settings.js';

/** What `--format json` prints, and a little more. */
export interface RunResult extends JsonReport {
  /** The places that were rewritten, or in a dry run would be. */
  readonly rewrites: readonly Finding[];
  readonly warnings: readonly string[];
  /** What the transforms handed to `api.emit`. */
  readonly outputs: RunResults['outputs'];
}

/**
 * Runs transforms over files, as the command line does, but reads no config and prints nothing. It rejects with a
 * `UsageError` if the request is wrong; a file that fails is in the result.
 */
export async function run(options: RunOptions): Promise<RunResult> {
  const results = await execute(options, CATALOG);
  const report = reportOf(results, !options.dry, workingDirectory(options));
  const rewrites = report.findings.filter(({ fixed }) => fixed);
  return { ...jsonReport(report), rewrites, warnings: report.warnings, outputs: results.outputs };
}
