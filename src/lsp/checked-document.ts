import { type Check, runAcrossFiles, runEntries } from './check.js';
import { type Entry, isFailure } from './checker/messages.js';
import type { Positions } from './positions.js';
import type { Project } from './project.js';

/** Which of a project's two checker processes runs an entry of the config. */
export type Lane = 'quick' | 'slow';

/** One version of a document that is open in the editor. */
export interface Snapshot {
  readonly uri: string;
  /** With links resolved. */
  readonly path: string;
  readonly version: number;
  readonly text: string;
  readonly positions: Positions;
}

/** What one lane has said about a document. */
export interface LaneResults {
  /** The number of the state that `latest` is about. */
  readonly state: number;
  readonly latest: Check;
  /** The latest check of a text that parsed. Its findings stay on show while the code is half typed. */
  readonly lastParsed: Check | undefined;
}

/** What holds until the document, or anything else in the project, changes. */
class State {
  /** Finished or not. */
  readonly checks: Partial<Record<Lane, Promise<Check>>> = {};
  readonly remembered = new Map<string, Promise<unknown>>();
  /** The entries that had timed out when the first check began. It is fixed, so that each runs in exactly one lane. */
  timedOut: ReadonlySet<string> | undefined;

  constructor(readonly number: number) {}
}

/** An open source file of a project, and the results of its checks. */
export class CheckedDocument {
  /** The entries of the config, once they are loaded. */
  entries: readonly Entry[] = [];
  readonly results: Partial<Record<Lane, LaneResults>> = {};
  /** The entries that timed out when they last ran on this document. */
  readonly #timedOut = new Set<string>();
  #state = new State(0);

  constructor(
    readonly project: Project,
    public snapshot: Snapshot,
    private readonly onResults: () => void,
  ) {}

  invalidate(): void {
    this.#state = new State(this.#state.number + 1);
  }

  isChecked(lane: Lane): boolean {
    return this.#state.checks[lane] !== undefined;
  }

  check(lane: Lane): Promise<Check> {
    return (this.#state.checks[lane] ??= this.#check(lane, this.#state));
  }

  /** Computes a value once, until something changes. */
  remember<Value>(key: string, compute: () => Promise<Value>): Promise<Value> {
    const { remembered } = this.#state;
    const value = (remembered.get(key) as Promise<Value> | undefined) ?? compute();
    remembered.set(key, value);
    return value;
  }

  laneOf({ name, spansFiles }: Entry, timedOut: ReadonlySet<string> = this.#timedOut): Lane {
    return spansFiles || timedOut.has(name) ? 'slow' : 'quick';
  }

  async #check(lane: Lane, state: State): Promise<Check> {
    const { project } = this;
    const { path, text } = this.snapshot;
    const timedOut = (state.timedOut ??= new Set(this.#timedOut));
    const isLeftOut = project.sources.leavesOut(path);
    const rules = await project.quick.rules();
    this.entries = isFailure(rules) ? [] : rules.entries;
    const own = isLeftOut ? [] : this.entries.filter((entry) => this.laneOf(entry, timedOut) === lane);
    const request = { path, text, entries: own.map(({ name }) => name) };
    const run = await (lane === 'quick' ? runEntries : runAcrossFiles)(project[lane], request);
    const check = isFailure(rules) && lane === 'quick' ? { ...run, failures: [rules] } : run;
    this.#noteTimeouts(request.entries, check);
    if (lane === 'quick' || own.length > 0 || this.results.slow) this.#record(lane, state.number, check);
    return check;
  }

  #noteTimeouts(entries: readonly string[], { failures }: Check): void {
    // An entry that has not got to run has not shown that it is quick again.
    if (failures.every(({ entry }) => entry !== undefined)) for (const entry of entries) this.#timedOut.delete(entry);
    for (const { cause, entry } of failures) if (cause === 'timeout' && entry !== undefined) this.#timedOut.add(entry);
  }

  #record(lane: Lane, state: number, latest: Check): void {
    const known = this.results[lane];
    // A check that takes several runs may be overtaken by a later one.
    if (known && known.state > state) return;
    const isParsed = !latest.failures.some(({ cause }) => cause === 'source');
    this.results[lane] = { state, latest, lastParsed: isParsed ? latest : known?.lastParsed };
    this.onResults();
  }
}
