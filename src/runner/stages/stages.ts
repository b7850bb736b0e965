import { UsageError } from '../../source/errors.js';
import type { Target } from '../files/select.js';
import { type JobSettings, MOST_ROUNDS, type Review, type Step } from '../pipeline/job.js';
import type { Outcome } from '../results/outcome.js';
import type { RunResults } from '../results/run-results.js';
import { schedule, type Scheduling } from '../threads/schedule.js';
import { planOf, scans } from './survey.js';

export interface Work {
  readonly steps: readonly Step[];
  readonly settings: JobSettings;
  readonly scheduling: Scheduling;
  /** The files of the whole run; the results's targets may be just a shard of them. */
  readonly selected: readonly Target[];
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

type Outcomes = (readonly [Target, Outcome])[];

async function reviewedAsOne(outcomes: Outcomes, step: Step, review: Review, results: RunResults): Promise<Outcomes> {
  const files = outcomes.flatMap(([{ path }, { change }]) =>
    change ? { path, before: results.textOf(change.before), after: results.textOf(change.after) } : [],
  );
  if (files.length === 0 || (await review({ transform: step.transform.name, message: undefined, files })))
    return outcomes;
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
  const changed = results.changes.map(({ absolutePath, after }) => [absolutePath, after] as const);
  return { ...settings, project: { ...settings.project, overlay: new Map([...settings.project.overlay, ...changed]) } };
}

/** Runs all steps over the targets, in memory, and records the outcomes in `results`. */
export async function runStages(work: Work, results: RunResults): Promise<void> {
  const { scheduling, selected } = work;
  const stages = stagesOf(work.steps);
  // A scan must reach the same plan in every shard, so each shard then processes all files and keeps its own.
  const targets = work.steps.some(scans) ? selected : results.targets;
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
    const outcomes = await schedule({ settings, steps, targets, selected }, how);
    return [...outcomes].map(([index, outcome]) => [targets[index] as Target, outcome]);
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
  if (targets.length === results.targets.length) return;
  const own = new Set(results.targets);
  results.forget(new Set(targets.filter((target) => !own.has(target)).map(({ path }) => path)));
}
