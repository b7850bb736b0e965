import { uninterrupted } from './files/write.js';
import { inputFor, type InputRequest } from './inputs.js';
import type { Review } from './pipeline/job.js';
import { Ledger } from './results/run-results.js';
import { loadSteps } from './loading/steps.js';
import type { RunOptions } from './request.js';
import { checkRunOptions, folderAt, jobSettings, workingDirectory } from './settings.js';
import { runStages } from './stages/stages.js';

/** A run, with what only the command line asks for. */
export interface Request extends RunOptions, InputRequest {
  readonly review?: Review | undefined;
  readonly withFixes?: boolean | undefined;
}

/** Finds the files, transforms them all in memory, and only then writes. */
export async function execute(request: Request): Promise<Ledger> {
  checkRunOptions(request);
  const cwd = workingDirectory(request);
  const steps = await loadSteps(request.transforms, request.options ?? {}, cwd);
  const input = inputFor(request, cwd);
  const { encoding, shard } = request;
  const root = request.root === undefined ? input.root : folderAt(request.root, cwd, '--root');
  const settings = jobSettings(
    request,
    {
      root,
      overlay: input.overlay,
      base: input.base,
      encoding,
      isAllSelected: input.isAllSelected && root === input.root,
    },
    cwd,
    request.withFixes,
  );

  const own = shard ? input.targets.filter((_, index) => index % shard.count === shard.index - 1) : input.targets;
  const ledger = new Ledger(own, encoding);
  for (const { path, error } of input.unreadable) ledger.fail(path, error);
  for (const warning of input.warnings) ledger.warnings.add(warning);
  if (input.targets.length > 0)
    await runStages({ steps, settings, scheduling: request, cwd, selected: input.targets }, ledger);

  if (!request.dry && ledger.changes.length > 0) {
    const write = await input.writer();
    uninterrupted(() => write(ledger));
  }
  return ledger;
}
