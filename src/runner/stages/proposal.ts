import type { Proposal, ProposedFile, Step } from '../pipeline/job.js';
import type { FileChange } from '../results/changed-files.js';
import type { RunResults } from '../results/run-results.js';

/** All that a step has done to the files, given the changes from before it. */
export function proposalOf(step: Step, earlier: readonly FileChange[], results: RunResults): Proposal {
  const earlierAt = new Map(earlier.map((change) => [change.path, change]));
  const files = results.changes.flatMap((change): ProposedFile[] => {
    const old = earlierAt.get(change.path);
    if (old === change) return [];
    const { path } = old?.movedTo ?? change;
    const [before, after] = [results.textOf(old?.after ?? change.before, change), results.textOf(change.after, change)];
    const movedTo = change.movedTo?.path === path ? undefined : change.movedTo;
    return [{ path, before, after, movedTo, isCreated: change.isCreated && !old, isDeleted: change.isDeleted }];
  });
  return { ids: [String(step.index)], transform: step.transform.name, message: undefined, files };
}
