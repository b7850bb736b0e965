/** Finds the change that causes a problem: by where it lies, and then by trying the run without it. */

import type { Range } from '../source/lines.js';
import type { History, MadeChange, Problem, Site } from './contracts.js';

/** How the first suspect was found: in or from the faulty code, elsewhere in its member, or anywhere else. */
const CLUES = ['code', 'member', 'none'] as const;

export interface Suspects {
  readonly problem: Problem;
  /** The likeliest first. It is worked out only as far as it is read. */
  readonly changes: () => Generator<MadeChange>;
  readonly clue: (typeof CLUES)[number];
}

function distance(first: Range, second: Range): number {
  return Math.max(0, first.start - second.end, second.start - first.end);
}

function size({ extent }: MadeChange): number {
  return extent.end - extent.start;
}

/** `exporters` are the files in which a declaration that others can see has changed. */
export function suspectsOf(
  problem: Problem,
  histories: ReadonlyMap<string, History>,
  exporters: readonly string[],
): Suspects {
  const { site, authors, leads, member } = problem;
  const changesOf = (path: string): readonly MadeChange[] => histories.get(path)?.changes ?? [];
  const at = (lead: Site): MadeChange[] =>
    changesOf(lead.path)
      .filter(({ extent }) => distance(extent, lead) === 0)
      .sort((a, b) => size(a) - size(b));
  const nearest = (changes: readonly MadeChange[]): MadeChange[] =>
    changes.toSorted((a, b) => distance(a.extent, site) - distance(b.extent, site));
  // The outermost of nested changes has put the others where they are, and a later step builds on an earlier one.
  const written = changesOf(site.path)
    .filter(({ id }) => authors.includes(id))
    .sort((a, b) => b.place.end - b.place.start - (a.place.end - a.place.start) || b.step - a.step);
  const direct = [...written, ...leads.flatMap(at)];
  function* changes(): Generator<MadeChange> {
    yield* direct;
    yield* nearest(at(member));
    yield* nearest(changesOf(site.path));
    for (const path of exporters) yield* changesOf(path);
  }
  return { problem, changes, clue: direct.length > 0 ? 'code' : at(member).length > 0 ? 'member' : 'none' };
}

/**
 * The problems that can be looked into at the same time. A search is misled if another one takes its problem away, so
 * those with a weaker clue wait, and go one at a time in each member or file.
 */
export function independent(all: readonly Suspects[]): Suspects[] {
  const best = CLUES.find((clue) => all.some((suspects) => suspects.clue === clue));
  const groupOf = ({ id, member }: Problem): string =>
    best === 'code' ? id : best === 'member' ? `${member.path} ${member.start}` : member.path;
  const groups = new Map<string, Suspects>();
  for (const suspects of all.filter(({ clue }) => clue === best))
    if (!groups.has(groupOf(suspects.problem))) groups.set(groupOf(suspects.problem), suspects);
  return [...groups.values()];
}

/** Finds the shortest start of the suspects without which a problem is gone. The last of those is its cause. */
export class Bisection {
  readonly #suspects: MadeChange[] = [];
  readonly #seen = new Set<string>();
  readonly #rest: Generator<MadeChange>;
  /** The problem stays without this many suspects. */
  #tooFew = 0;
  #enough: number | undefined;

  constructor(
    { changes }: Suspects,
    private readonly mayWithhold: (change: MadeChange) => boolean,
  ) {
    this.#rest = changes();
  }

  /** The changes to withhold in the next trial. */
  get trial(): readonly MadeChange[] {
    if (this.isDone) return this.culprit ? [this.culprit] : [];
    const [low, high] = [this.#tooFew, this.#enough];
    return this.#first(high === undefined ? Math.max(1, 2 * low) : Math.floor((low + high) / 2));
  }

  get isDone(): boolean {
    if (this.#enough === undefined) return this.#first(this.#tooFew + 1).length === this.#tooFew;
    return this.#enough === this.#tooFew + 1;
  }

  /** Once it is done; undefined if the problem stays without any of the suspects. */
  get culprit(): MadeChange | undefined {
    return this.#enough === undefined ? undefined : this.#suspects[this.#enough - 1];
  }

  record(isProblemGone: boolean): void {
    if (this.isDone) return;
    if (isProblemGone) this.#enough = this.trial.length;
    else this.#tooFew = this.trial.length;
  }

  #first(count: number): MadeChange[] {
    while (this.#suspects.length < count) {
      const { done, value } = this.#rest.next();
      if (done) break;
      if (this.mayWithhold(value) && !this.#seen.has(value.id)) this.#suspects.push(value);
      this.#seen.add(value.id);
    }
    return this.#suspects.slice(0, count);
  }
}
