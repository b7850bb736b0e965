import { refuseIfAny } from '../../api/refusal.js';
import { addTo } from '../../source/groups.js';
import { Bisection, independent, type Suspects, suspectsOf } from '../../verify/blame.js';
import { type MadeChange, pathOfChange, planId, type Problem } from '../../verify/contracts.js';
import { relativePath } from '../files/paths.js';
import type { Step } from '../pipeline/job.js';
import type { RunResults } from '../results/run-results.js';
import { type Inspection, Inspector } from './inspection.js';
import { spansFiles, type Work } from './stages.js';

/** Runs the steps without the changes of these ids, each of which leaves a finding with its reason. */
export type Attempt = (withheld: ReadonlyMap<string, string>) => Promise<RunResults>;

interface Trial extends Inspection {
  readonly withheld: ReadonlyMap<string, string>;
  readonly results: RunResults;
}

/** How often withholding changes may bring new problems to light before the run is refused. */
const MOST_PASSES = 200;

function isSame(first: ReadonlyMap<string, string>, second: ReadonlyMap<string, string>): boolean {
  return first.size === second.size && [...first].every(([id, reason]) => second.get(id) === reason);
}

/** Finds the changes of a run that break something, and repeats the run without them. */
export class Withholding {
  readonly #inspector: Inspector;
  readonly #withheld = new Map<string, string>();
  /** The problems of transforms that are not verified. */
  readonly #accepted = new Set<string>();
  /** The names that nothing declares when all changes are made. One that withholding leaves undeclared is a problem. */
  #newNames: ReadonlySet<string> | undefined;

  constructor(private readonly work: Work) {
    this.#inspector = new Inspector(work);
    this.#newNames = work.settings.newNames;
  }

  async isFlawless(results: RunResults): Promise<boolean> {
    return (await this.#inspector.inspect(results)).problems.length === 0;
  }

  /** `first` are the results with nothing withheld, if they are at hand. */
  async settle(first: RunResults | undefined, attempt: Attempt): Promise<RunResults> {
    const inspected = async (withheld: Trial['withheld'], results: RunResults): Promise<Trial> => ({
      withheld: new Map(withheld),
      results,
      ...(await this.#inspector.inspect(results, withheld)),
    });
    let latest = await inspected(this.#withheld, first ?? (await attempt(this.#withheld)));
    const tryWithout = async (withheld: Trial['withheld']): Promise<Trial> =>
      isSame(withheld, latest.withheld) ? latest : (latest = await inspected(withheld, await attempt(withheld)));
    this.#newNames ??= new Set(latest.problems.flatMap(({ newName }) => newName?.name ?? []));
    for (let pass = 1; ; pass++) {
      const trial = await tryWithout(this.#withheld);
      const problems = trial.problems.filter((problem) => !this.#accepted.has(problem.id) && !this.#isWarning(problem));
      if (problems.length === 0) return this.#finished(trial);
      if (pass === MOST_PASSES) this.#refuse(problems, trial);
      const suspects = problems.map((problem) => suspectsOf(problem, trial.histories, trial.exporters));
      if (this.#rejectPlans(suspects)) continue;
      const blamed = await this.#blame(independent(suspects.filter((each) => !this.#accept(each))), tryWithout);
      if (blamed.length > 0 && !blamed.includes(true)) this.#refuse(problems, trial);
    }
  }

  /** Tells the transforms that plan again which files they broke, and says whether any of that is news to them. */
  #rejectPlans(all: readonly Suspects[]): boolean {
    const before = this.#withheld.size;
    for (const { problem, changes } of all) {
      const [likeliest] = changes();
      if (!likeliest || this.#stepOf(likeliest).transform.replans !== true) continue;
      const id = planId(pathOfChange(likeliest.id), likeliest.step);
      if (!this.#withheld.has(id)) this.#withheld.set(id, `${this.#messageOf(problem)} (${this.#placeOf(problem)})`);
    }
    return this.#withheld.size > before;
  }

  /** Withholds the cause of each problem, and says for each whether it is dealt with. */
  async #blame(
    all: readonly Suspects[],
    tryWithout: (withheld: Trial['withheld']) => Promise<Trial>,
  ): Promise<boolean[]> {
    const mayWithhold = (change: MadeChange): boolean => this.#isVerified(change) && !spansFiles(this.#stepOf(change));
    const searches = all.map((suspects) => ({ suspects, search: new Bisection(suspects, mayWithhold) }));
    const withTrials = (): Map<string, string> => {
      const withheld = new Map(this.#withheld);
      for (const { suspects, search } of searches)
        for (const change of search.trial)
          if (!withheld.has(change.id)) withheld.set(change.id, this.#reason(suspects.problem, change));
      return withheld;
    };
    while (searches.some(({ search }) => !search.isDone)) {
      const left = new Set((await tryWithout(withTrials())).problems.map(({ id }) => id));
      for (const { suspects, search } of searches) search.record(!left.has(suspects.problem.id));
    }
    for (const [id, reason] of withTrials()) this.#withheld.set(id, reason);
    return searches.map(({ suspects, search }) => {
      if (search.culprit) return true;
      const mayBeUnverified = [...suspects.changes()].some((change) => !this.#isVerified(change));
      if (mayBeUnverified) this.#accepted.add(suspects.problem.id);
      return mayBeUnverified;
    });
  }

  /** Lets a problem stand if it lies in the code of a transform that is not verified. */
  #accept({ problem, changes, clue }: Suspects): boolean {
    const [likeliest] = changes();
    const isAccepted = clue === 'code' && !!likeliest && !this.#isVerified(likeliest);
    if (isAccepted) this.#accepted.add(problem.id);
    return isAccepted;
  }

  #stepOf({ step }: MadeChange): Step {
    return this.work.steps[step] as Step;
  }

  #isVerified(change: MadeChange): boolean {
    return this.#stepOf(change).transform.verify !== false;
  }

  #isWarning({ newName }: Problem): boolean {
    return !!newName && this.work.settings.verify !== 'strict' && !!this.#newNames?.has(newName.name);
  }

  #placeOf({ site, line }: Problem): string {
    return `${relativePath(this.work.settings.cwd, site.path)}:${line}`;
  }

  #messageOf({ message, newName }: Problem): string {
    return newName?.hint.endsWith('?') ? message + newName.hint : message;
  }

  /** The problem's message, with its place unless the finding stands there. */
  #reason(problem: Problem, { id, place }: MadeChange): string {
    const { site, line } = problem;
    const message = this.#messageOf(problem);
    if (site.path !== pathOfChange(id)) return `${message} (${this.#placeOf(problem)})`;
    const isThere = place.start <= site.end && site.start <= place.end;
    return isThere || message.includes(`line ${line}`) ? message : `${message} (line ${line})`;
  }

  #refuse(problems: readonly Problem[], { results }: Trial): void {
    const reasons = problems.map((problem) => `${this.#placeOf(problem)}: ${this.#messageOf(problem)}`);
    const name = results.atomicTransform ?? this.work.steps.map(({ transform }) => transform.name).join(' and ');
    refuseIfAny(`${name} would break the code (--no-verify writes it all the same)`, reasons);
  }

  #finished({ results, problems, unverified, warnings }: Trial): RunResults {
    const named = results.newNames;
    for (const problem of problems) {
      const { id, newName, message } = problem;
      if (!newName || named.has(newName.name) || this.#accepted.has(id)) continue;
      named.add(newName.name);
      results.warnings.add(`${this.#placeOf(problem)}: ${message}${newName.hint}`);
    }
    for (const warning of warnings) results.warnings.add(warning);
    const paths = new Map(results.changes.map(({ absolutePath, path }) => [absolutePath, path]));
    for (const id of unverified) addTo(results.unverified, paths.get(pathOfChange(id)) ?? '');
    return results;
  }
}
