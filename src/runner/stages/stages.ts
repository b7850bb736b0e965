import { UsageError } from '../../source/errors.js';
import { renamingsOf } from '../../verify/renamings.js';
import type { Target } from '../files/select.js';
import { type JobSettings, MOST_ROUNDS, type Review, type Step } from '../pipeline/job.js';
import type { Outcome } from '../results/outcome.js';
import type { RunResults } from '../results/run-results.js';
import { schedule, type Scheduling } from '../threads/schedule.js';
import type { OutcomeCache, Outcomes } from './outcome-cache.js';
import { planOf, scans } from './survey.js';

export interface Work {
  readonly steps: readonly Step[];
  readonly settings: JobSettings;
  readonly scheduling: Scheduling;
  /** The files of the whole run; the results' targets may be just a shard of them. */
  readonly selected: readonly Target[];
  /** Where a run that is repeated finds the outcomes that still hold. */
  readonly cache?: OutcomeCache;
}

/**
 * Consecutive transforms share a stage, and run file by file. One that scans is a stage of its own, as it must see all
 * files as the earlier transforms have left them.
 */
function stagesOf(steps: readonly Step[]): [Step, ...Step[]][] {
  const stages: [Step, ...Step[]][] = [];
  for (const step of steps) {
    const last = stages.at(-1);
    if (last && !scans(step) && !scans(last[0])) last.push(step);
    else stages.push([step]);
  }
  return stages;
}

async function reviewedAsOne(outcomes: Outcomes, step: Step, review: Review, results: RunResults): Promise<Outcomes> {
  const files = outcomes.flatMap(([file, { change }]) =>
    change
      ? { path: file.path, before: results.textOf(change.before, file), after: results.textOf(change.after, file) }
      : [],
  );
  const proposal = { ids: [String(step.index)], transform: step.transform.name, message: undefined, files };
  if (files.length === 0 || (await review(proposal))) return outcomes;
  return outcomes.map(([target, outcome]) => [
    target,
    { ...outcome, change: undefined, findings: outcome.findings.filter(({ fixed }) => !fixed) },
  ]);
}

/** Keeps only the rewrites: which findings stay unfixed is known only after a transform's last round. */
function withoutOpenFindings(outcome: Outcome): Outcome {
  return { ...outcome, findings: outcome.findings.filter(({ fixed }) => fixed), unresolved: new Map() };
}

function withChanges(settings: JobSettings, results: RunResults): JobSettings {
  if (results.changes.length === 0) return { ...settings, histories: new Map(results.histories) };
  const changed = results.changes.map(({ absolutePath, after }) => [absolutePath, after] as const);
  const overlay = new Map([...settings.project.overlay, ...changed]);
  return { ...settings, project: { ...settings.project, overlay }, histories: new Map(results.histories) };
}

/** Runs all steps over the targets, in memory, and records the outcomes in `results`. */
export async function runStages(work: Work, targets: readonly Target[], results: RunResults): Promise<void> {
  const { scheduling, selected } = work;
  const stages = stagesOf(work.steps);
  /** The files that a scanning transform's change cannot do without, each with that transform's name. */
  const needed = new Map<string, string>();

  async function runScanning(step: Step, settings: JobSettings): Promise<Outcomes> {
    const { name } = step.transform;
    const failed: string[] = [];
    const warn = (warning: string): void => void results.warnings.add(warning);
    const onOutcome = (target: Target, outcome: Outcome, isSelected: boolean): void => {
      outcome.warnings.forEach(warn);
      if (outcome.error === undefined || !isSelected) return;
      results.fail(target.path, outcome.error);
      failed.push(target.path);
    };
    const plan = await planOf({ step, settings, scheduling, selected, onOutcome, warn });
    let outcomes = await runJob([{ ...step, plan }], settings, { ...scheduling, review: undefined });
    if (scheduling.review) outcomes = await reviewedAsOne(outcomes, step, scheduling.review, results);
    if (!outcomes.some(([, { change }]) => change)) return outcomes;
    results.atomicTransform = name;
    const involved = outcomes.filter(([, { change, error }]) => change ?? error).map(([{ path }]) => path);
    for (const path of [...failed, ...involved]) needed.set(path, name);
    return outcomes;
  }

  async function runJob(steps: readonly Step[], settings: JobSettings, how: Scheduling): Promise<Outcomes> {
    for (const { transform, options, plan } of steps) results.renamings.push(...renamingsOf(transform, options, plan));
    const run = async (some: readonly Target[]): Promise<Outcomes> => {
      const outcomes = await schedule({ settings, steps, targets: some, selected }, how);
      return [...outcomes].map(([index, outcome]) => [some[index] as Target, outcome]);
    };
    return work.cache ? work.cache.outcomesOf(targets, settings, run) : run(targets);
  }

  for (const steps of stages) {
    const [first] = steps;
    const repeats = scans(first) && first.transform.repeats === true && !scheduling.review;
    for (let round = 1, isLast = false; !isLast; round++) {
      if (round > MOST_ROUNDS)
        throw new UsageError(`${first.transform.name} still changes files after ${MOST_ROUNDS} rounds`);
      const settings = withChanges(work.settings, results);
      const all = scans(first) ? await runScanning(first, settings) : await runJob(steps, settings, scheduling);
      const outcomes = all.filter(([{ path }]) => !results.hasFailed(path));
      isLast = !repeats || !outcomes.some(([, { change }]) => change);
      for (const [target, outcome] of outcomes) results.record(target, isLast ? outcome : withoutOpenFindings(outcome));
    }
  }
  const broken = [...needed].find(([path]) => results.hasFailed(path));
  if (broken) results.abandon(broken[1]);
}
