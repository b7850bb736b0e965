import { join } from 'node:path';
import { gitFolderOf, gitRootOf } from './files/git-location.js';
import { recoverInterruptedRun } from './files/journal.js';
import { type EncodingOf, encodingsOf, type ProjectView } from './files/project-files.js';
import { uninterrupted } from './files/write.js';
import { checkSparseCheckout } from './git/sparse.js';
import { type Input, inputFor, type InputRequest } from './inputs.js';
import { likelyMistakes } from './likely-mistakes.js';
import type { Catalog } from './loading/catalog.js';
import { loadSteps } from './loading/steps.js';
import { missingDependenciesOf } from './missing-dependencies.js';
import type { JobSettings, Review, Step } from './pipeline/job.js';
import type { RunOptions } from './request.js';
import { RunResults } from './results/run-results.js';
import { checkRunOptions, folderAt, jobSettings, workingDirectory } from './settings.js';
import { transformsProject } from './stages/stages.js';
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
  const takesOtherFiles = steps.some(transformsProject);
  const input = recoveredInput({ ...request, takesOtherFiles }, cwd);
  const settings = settingsFor(request, steps, input, cwd);
  const work = { steps, settings, scheduling: request, selected: input.targets, scope: input.scope };
  const encodingOf = encodingsOf(settings.project);
  const warnings = [...input.warnings, ...settings.warnings];
  const start = (): RunResults => initialResults(request, { ...input, warnings }, encodingOf);
  const results = input.targets.length > 0 || takesOtherFiles ? await runVerified(work, start) : start();
  if (takesOtherFiles || (input.targets.length > 0 && steps.some(scans)))
    checkSparseCheckout(settings.project, cwd, results);
  const isPartial = [request.staged, request.since, request.piped].some(Boolean);
  for (const warning of await likelyMistakes({ steps, settings, isPartial }, catalog, results))
    results.warnings.add(warning);
  results.missingDependencies = missingDependenciesOf(results, settings);
  // The files that are no targets belong to the first shard.
  if (takesOtherFiles && request.shard && request.shard.index > 1) results.forget(results.otherPaths());
  results.transforms = steps.map(({ transform: { name, description }, path }) => ({
    name,
    description,
    isStep: path !== undefined,
  }));
  if (!request.dry && results.changes.length > 0) {
    const write = await input.writer();
    uninterrupted(() => write(results));
  }
  return results;
}

/** The input, once the writing of an interrupted run is dealt with. */
function recoveredInput(request: Request, cwd: string): Input {
  const input = inputFor(request, cwd);
  const recovery = request.piped ? undefined : recoverInterruptedRun(input.root, !request.dry);
  if (recovery === undefined) return input;
  const fresh = inputFor(request, cwd);
  return { ...fresh, warnings: [recovery, ...fresh.warnings] };
}

export function settingsFor(request: Request, steps: readonly Step[], input: Input, cwd: string): JobSettings {
  const root = request.root === undefined ? input.root : folderAt(request.root, cwd, '--root');
  const isAllSelected = input.isAllSelected && root === input.root;
  const top = request.cache === false ? undefined : gitRootOf(root);
  const project: ProjectView = {
    root,
    overlay: input.overlay,
    base: input.base,
    encoding: request.encoding,
    isAllSelected,
    cacheFolder: top && join(gitFolderOf(top), 'jvmshift'),
    searches: new Map(),
  };
  return jobSettings(request, steps, project, cwd, request.withFixes);
}

/** Results for the files of this shard, which so far hold only the errors and warnings of selecting them. */
function initialResults({ shard }: Request, input: Input, encodingOf: EncodingOf): RunResults {
  const own = shard ? input.targets.filter((_, index) => index % shard.count === shard.index - 1) : input.targets;
  const results = new RunResults(own, encodingOf, input.overlay);
  for (const { path, error } of input.unreadable) results.fail(path, error);
  for (const warning of input.warnings) results.warnings.add(warning);
  return results;
}
