import type { Project } from '../../api/project.js';
import { UsageError } from '../../source/errors.js';
import { renamingsOf } from '../../verify/renamings.js';
import type { Scope, Target } from '../files/select.js';
import { type JobSettings, MOST_ROUNDS, type Step } from '../pipeline/job.js';
import type { Outcome } from '../results/outcome.js';
import type { RunResults } from '../results/run-results.js';
import type { Scheduling } from '../threads/schedule.js';
import { outcomesOf } from './cached-job.js';
import type { OutcomeCache, Outcomes } from './outcome-cache.js';
import { presentSettings, presentTargets } from './present-state.js';
import { proposalOf } from './proposal.js';
import { planOf, scans } from './survey.js';

export interface Work {
  readonly steps: readonly Step[];
  readonly settings: JobSettings;
  readonly scheduling: Scheduling;
  /** The files of the whole run; the results' targets may be just a shard of them. */
  readonly selected: readonly Target[];
  readonly scope: () => Scope;
  /** Where a run that is repeated finds the outcomes that still hold. */
  readonly cache?: OutcomeCache;
}

export function transformsProject({ transform }: Step): boolean {
  return typeof transform.transformProject === 'function';
}

/** Whether a step sees or changes more than one file at a time. */
export function spansFiles(step: Step): boolean {
  return scans(step) || transformsProject(step);
}

/**
 * Consecutive transforms share a stage, and run file by file. One that spans files is a stage of its own, as it must
 * see all files as the earlier transforms have left them.
 */
function stagesOf(steps: readonly Step[]): [Step, ...Step[]][] {
  const stages: [Step, ...Step[]][] = [];
  for (const step of steps) {
    const last = stages.at(-1);
    if (last && !spansFiles(step) && !spansFiles(last[0])) last.push(step);
    else stages.push([step]);
  }
  return stages;
}

function verifiesAtOnce({ steps, settings }: Work): boolean {
  const isPlain = (step: Step): boolean =>
    !spansFiles(step) && !step.transform.renames && step.transform.verify !== false;
  // Verifying must not count against a file's time.
  return settings.verify !== false && settings.timeout === undefined && steps.every(isPlain);
}

/** Keeps only the rewrites: which findings stay unfixed is known only after a transform's last round. */
function withoutOpenFindings(outcome: Outcome): Outcome {
  return { ...outcome, findings: outcome.findings.filter(({ fixed }) => fixed), unresolved: new Map() };
}

/** One attempt at all steps, in memory. */
class Stages {
  /** The files that a change across files cannot do without, each with the name of its transform. */
  readonly #needed = new Map<string, string>();

  constructor(
    private readonly work: Work,
    private readonly targets: readonly Target[],
    private readonly results: RunResults,
  ) {}

  async run(): Promise<void> {
    for (const steps of stagesOf(this.work.steps)) {
      const [first] = steps;
      if (scans(first)) {
        await this.#asOneChange(first, (involved) => this.#runScanning(first, involved));
        continue;
      }
      this.#record(await this.#runJob(steps, this.work.scheduling));
      if (transformsProject(first)) await this.#asOneChange(first, (involved) => this.#runOnProject(first, involved));
    }
    const broken = [...this.#needed].find(([path]) => this.results.hasFailed(path));
    if (broken) this.results.abandon(broken[1]);
  }

  /** What `body` records is reviewed as one proposal, and written to all of the files that it involves or to none. */
  async #asOneChange(step: Step, body: (involved: Set<string>) => Promise<boolean>): Promise<void> {
    const { results } = this;
    const { review } = this.work.scheduling;
    const [earlier, takeBack] = [results.changes, results.checkpoint()];
    const involved = new Set<string>();
    if (!(await body(involved))) return;
    if (review && !(await review(proposalOf(step, earlier, results)))) return takeBack();
    results.atomicTransform = step.transform.name;
    for (const path of involved) this.#needed.set(path, step.transform.name);
  }

  /** Says whether it changed a file. */
  async #runScanning(step: Step, involved: Set<string>): Promise<boolean> {
    const { name, repeats } = step.transform;
    const { scheduling } = this.work;
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      const planned = { ...step, plan: await this.#plan(step, involved) };
      const outcomes = await this.#runJob([planned], { ...scheduling, review: undefined });
      const isChanged = outcomes.some(([, { change }]) => change);
      const isLast = repeats !== true || !!scheduling.review || !isChanged;
      this.#record(
        isLast ? outcomes : outcomes.map(([file, outcome]) => [file, withoutOpenFindings(outcome)]),
        involved,
      );
      if (isLast) return (await this.#runOnProject(planned, involved)) || isChanged || round > 1;
    }
    throw new UsageError(`${name} still changes files after ${MOST_ROUNDS} rounds`);
  }

  #plan(step: Step, involved: Set<string>): Promise<unknown> {
    const { results } = this;
    const warn = (warning: string): void => void results.warnings.add(warning);
    const onOutcome = (target: Target, outcome: Outcome, isSelected: boolean): void => {
      outcome.warnings.forEach(warn);
      if (outcome.error !== undefined && isSelected) this.#record([[target, outcome]], involved);
    };
    const draft = async (): Promise<Project<undefined>> => {
      const { draftOf } = await import('../whole-project/project-run.js');
      return draftOf({ ...this.#present(), step, scope: this.work.scope(), results });
    };
    return planOf({ ...this.#present(), step, scheduling: this.work.scheduling, onOutcome, warn, draft });
  }

  /** Says whether it changed a file. */
  async #runOnProject(step: Step, involved: Set<string>): Promise<boolean> {
    if (!transformsProject(step)) return false;
    const { runOnProject } = await import('../whole-project/project-run.js');
    const outcomes = await runOnProject({ ...this.#present(), step, scope: this.work.scope(), results: this.results });
    this.#record(outcomes, involved);
    return outcomes.some(([, { change, error }]) => change ?? error);
  }

  async #runJob(steps: readonly Step[], how: Scheduling): Promise<Outcomes> {
    const { results, work } = this;
    for (const { transform, options, plan } of steps) results.renamings.push(...renamingsOf(transform, options, plan));
    const { settings, selected } = this.#present();
    const targets = this.targets === work.selected ? selected : presentTargets(this.targets, results);
    const job = { settings, steps, selected, verifiesAtOnce: verifiesAtOnce(work) };
    const run = (some: readonly Target[]): Promise<Outcomes> => outcomesOf({ ...job, targets: some }, how);
    const outcomes = await (work.cache ? work.cache.outcomesOf(targets, settings, run) : run(targets));
    return outcomes.filter(([file]) => !results.hasFailed(results.firstPathOf(file)));
  }

  #present(): Pick<Work, 'settings' | 'selected'> {
    const { work, results } = this;
    return { settings: presentSettings(work.settings, results), selected: presentTargets(work.selected, results) };
  }

  #record(outcomes: Outcomes, involved?: Set<string>): void {
    for (const [file, outcome] of outcomes) {
      const path = this.results.firstPathOf(file);
      if (outcome.change ?? outcome.error) involved?.add(path);
      if (!this.results.hasFailed(path)) this.results.record(file, outcome);
    }
  }
}

/** Runs all steps over the targets, in memory, and records the outcomes in `results`. */
export function runStages(work: Work, targets: readonly Target[], results: RunResults): Promise<void> {
  return new Stages(work, targets, results).run();
}
