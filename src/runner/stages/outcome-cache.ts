import { append } from '../../source/groups.js';
import { pathOfChange } from '../../verify/contracts.js';
import type { Located, Target } from '../files/select.js';
import type { JobSettings } from '../pipeline/job.js';
import type { Outcome } from '../results/outcome.js';

export type Outcomes = (readonly [Located, Outcome])[];

/** For a run of one stage, in which the outcome of a file depends only on which of its own changes are withheld. */
export class OutcomeCache {
  readonly #known = new Map<Target, { readonly key: string; readonly outcome: Outcome | undefined }>();

  /** Gives `run` only the files whose withheld changes are not the same as the last time. */
  async outcomesOf(
    targets: readonly Target[],
    { withheld = new Map<string, string>() }: JobSettings,
    run: (targets: readonly Target[]) => Promise<Outcomes>,
  ): Promise<Outcomes> {
    const byPath = new Map<string, string[]>();
    for (const [id, reason] of withheld) append(byPath, pathOfChange(id), `${id} ${reason}`);
    const keyOf = ({ absolutePath }: Target): string => byPath.get(absolutePath)?.sort().join('\n') ?? '';
    const stale = targets.filter((target) => this.#known.get(target)?.key !== keyOf(target));
    const fresh = new Map(await run(stale.length === targets.length ? targets : stale));
    for (const target of stale) this.#known.set(target, { key: keyOf(target), outcome: fresh.get(target) });
    return targets.flatMap((target) => {
      const outcome = this.#known.get(target)?.outcome;
      return outcome ? [[target, outcome] as const] : [];
    });
  }
}
