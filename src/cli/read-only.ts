import type { Options } from '../api/options.js';
import { loadConfig } from '../config/config.js';
import { type Report, reportOf } from '../report/report.js';
import type { RunResults } from '../runner/results/run-results.js';
import type { ReadingFlags } from './flags.js';
import { executeWithSpinner } from './progress.js';
import { readingRequest } from './request.js';

export interface CommandOutput {
  readonly report: Report;
  /** What the transform emitted, in path order. */
  readonly outputs: RunResults['outputs'];
}

/** Runs one of the catalog's command transforms over the files that the flags select. Nothing is written. */
export async function runReadOnly(
  use: string,
  options: Options,
  flags: ReadingFlags,
  paths: readonly string[],
): Promise<CommandOutput> {
  const reading = await readingRequest(flags, paths, loadConfig(flags, process.cwd()));
  const results = await executeWithSpinner({ ...reading, transforms: [use], options, dry: true }, flags.silent);
  return { report: reportOf(results, false), outputs: results.outputs };
}
