import type { Target } from '../files/select.js';
import type { Review } from '../pipeline/job.js';
import type { RunResults } from '../results/run-results.js';
import { OutcomeCache } from './outcome-cache.js';
import { runStages, spansFiles, type Work } from './stages.js';
import type { Attempt } from './withholding.js';

/** Answers again as it did for any of a proposal's changes, without asking. */
function remembering(review: Review): Review {
  const answers = new Map<string, boolean>();
  return async (proposal) => {
    const known = proposal.ids.map((id) => answers.get(id)).find((answer) => answer !== undefined);
    const answer = known ?? (await review(proposal));
    for (const id of proposal.ids) answers.set(id, answer);
    return answer;
  };
}

/**
 * Runs the steps in memory, verifies the result, and runs them again without the changes that break something.
 * `start` gives empty results for each attempt.
 */
export async function runVerified(work: Work, start: () => RunResults): Promise<RunResults> {
  const { steps, selected, settings, scheduling } = work;
  const own = start().targets;
  const isVerified = settings.verify !== false && steps.some(({ transform }) => transform.verify !== false);
  const review = scheduling.review && (isVerified ? remembering(scheduling.review) : scheduling.review);
  const attemptOn = (targets: readonly Target[], asks: Review | undefined): Attempt => {
    const cache = steps.some(spansFiles) || !isVerified ? undefined : new OutcomeCache();
    return async (withheld) => {
      const results = start();
      const changed = { settings: { ...settings, withheld }, scheduling: { ...scheduling, review: asks }, cache };
      await runStages({ ...work, ...changed }, targets, results);
      return results;
    };
  };

  // A scan must reach the same plan in every shard, so each shard then processes all files and keeps its own.
  let targets = steps.some(spansFiles) ? selected : own;
  // Nobody is asked about a change that would be withheld anyway.
  let attempt = attemptOn(targets, isVerified ? undefined : review);
  let results = await attempt(new Map());
  if (isVerified && (results.changes.length > 0 || review)) {
    const { Withholding } = await import('./withholding.js');
    const withholding = new Withholding(work);
    if (targets.length < selected.length && !(await withholding.isFlawless(results))) {
      // The changes of another shard may mend what these break.
      attempt = attemptOn((targets = selected), undefined);
      results = await attempt(new Map());
    }
    results = await withholding.settle(results, attempt);
    if (review)
      results = await withholding.settle(undefined, attemptOn(steps.some(spansFiles) ? selected : own, review));
  }
  if (steps.length > 1 && results.changes.length > 0) {
    await (await import('./settled-findings.js')).dropSettledFindings(work, results);
  }
  const kept = new Set(own);
  if (targets.length > own.length)
    results.forget(new Set(targets.filter((target) => !kept.has(target)).map(({ path }) => path)));
  return results;
}
