import { type EncodingOf, encodingsOf } from './files/project-files.js';
import { uninterrupted } from './files/write.js';
import { checkSparseCheckout } from './git/sparse.js';
import { type Input, inputFor, type InputRequest } from './inputs.js';
import type { Catalog } from './loading/catalog.js';
import { loadSteps } from './loading/steps.js';
import type { JobSettings, Review } from './pipeline/job.js';
import type { RunOptions } from './request.js';
import { RunResults } from './results/run-results.js';
import { checkRunOptions, folderAt, jobSettings, workingDirectory } from './settings.js';
import { scans } from './stages/survey.js';
import { runVerified } from './stages/verified-run.js';

/** A run, with what only the command line asks for. */
export interface Request extends RunOptions, InputRequest {
  readonly review?: Review | undefined;
  readonly withFixes?: boolean | undefined;
}

/**
 * A run from start to end: load the transforms, select the files, transform and verify them all in memory, and only
 * then write.
 * The project index therefore never sees a half-changed project.
 */
export async function execute(request: Request, catalog: Catalog): Promise<RunResults> {
  checkRunOptions(request);
  const cwd = workingDirectory(request);
  const steps = await loadSteps(request.transforms, request.options ?? {}, cwd, catalog);
  const input = inputFor(request, cwd);
  const settings = settingsFor(request, input, cwd);
  const work = { steps, settings, scheduling: request, selected: input.targets };
  const encodingOf = encodingsOf(settings.project);
  const start = (): RunResults => initialResults(request, input, encodingOf);
  const results = input.targets.length > 0 ? await runVerified(work, start) : start();
  if (input.targets.length > 0 && steps.some(scans)) checkSparseCheckout(settings.project, cwd, results);
  if (!request.dry && results.changes.length > 0) {
    const write = await input.writer();
    uninterrupted(() => write(results));
  }
  return results;
}

function settingsFor(request: Request, input: Input, cwd: string): JobSettings {
  const root = request.root === undefined ? input.root : folderAt(request.root, cwd, '--root');
  const isAllSelected = input.isAllSelected && root === input.root;
  const project = { root, overlay: input.overlay, base: input.base, encoding: request.encoding, isAllSelected };
  return jobSettings(request, project, cwd, request.withFixes);
}

/** Results for the files of this shard, which so far hold only the errors and warnings of selecting them. */
function initialResults({ shard }: Request, input: Input, encodingOf: EncodingOf): RunResults {
  const own = shard ? input.targets.filter((_, index) => index % shard.count === shard.index - 1) : input.targets;
  const results = new RunResults(own, encodingOf);
  for (const { path, error } of input.unreadable) results.fail(path, error);
  for (const warning of input.warnings) results.warnings.add(warning);
  return results;
}
