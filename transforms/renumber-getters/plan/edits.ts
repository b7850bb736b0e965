import { UsageError } from 'jvmshift';
import { type Constant, type Index, type IndexComment, type Item, keyOf, type Location, placeOf } from '../facts.js';

export type Side = 'before' | 'after';

export type Edit = { readonly location: Location } & (
  | { readonly kind: 'number'; readonly value: number; readonly message: string }
  | { readonly kind: 'comment'; readonly value: number }
  | {
      readonly kind: 'add item';
      readonly neighbour: Item;
      readonly side: Side;
      /** The item whose style the new one takes. */
      readonly model: Location | undefined;
      /** The neighbour's index comment, and the number that the new item's gets. */
      readonly comment: IndexComment | undefined;
      /** The index in the neighbour's statement, and the one that the new statement gets. */
      readonly at: { readonly location: Location; readonly value: number } | undefined;
    }
  | {
      readonly kind: 'add getter';
      readonly side: Side;
      readonly anchorNames: readonly string[];
      readonly indexes: readonly Index[];
      readonly value: number;
    }
  | { readonly kind: 'remove item'; readonly item: Item }
  | { readonly kind: 'remove getter' | 'remove constant' }
);

export interface Note {
  readonly location: Location;
  readonly message: string;
  readonly certain: boolean;
  /** Whether it is about a use that may get another item once the edits are made. */
  readonly isStale: boolean;
}

export interface FilePlan {
  readonly edits: Edit[];
  readonly notes: Note[];
  /** What the run's last line has to say. */
  readonly caveat?: string;
}

/** By path. */
export type Plan = ReadonlyMap<string, FilePlan>;

export function errorAt(location: Location, message: string): UsageError {
  return new UsageError(`${placeOf(location)}: ${message}`);
}

interface IndexChange {
  readonly index: Index;
  /** Undefined when the code around the index is removed. */
  readonly value: number | undefined;
  /** The index is in a statement that fills the list, so the run is refused if it cannot change. */
  readonly isRequired: boolean;
}

function obstacleTo(constant: Constant, changes: readonly IndexChange[]): string | undefined {
  if (!constant.isPrivate) return 'it is not private';
  const values = new Set(changes.flatMap(({ value }) => value ?? []));
  return values.size > 1 || changes.length < constant.useCount ? 'it has other uses too' : undefined;
}

/** Collects the edits and findings of a run. An index in a constant changes only if all its uses want the same. */
export class Planner {
  readonly #edits = new Map<string, Edit>();
  readonly #notes = new Map<string, Note>();
  readonly #changes = new Map<string, IndexChange>();

  constructor(readonly name: string) {}

  edit(edit: Edit): void {
    this.#edits.set(`${keyOf(edit.location)}:${edit.kind}`, edit);
  }

  /** The message is the list's name followed by `text`. */
  note(location: Location, text: string, certain = true): void {
    this.#notes.set(keyOf(location) + text, { location, message: `"${this.name}" ${text}`, certain, isStale: true });
  }

  /** A finding about something other than a use that may be stale. */
  remark(location: Location, text: string, certain = true): void {
    this.#notes.set(keyOf(location) + text, { location, message: `"${this.name}" ${text}`, certain, isStale: false });
  }

  renumber(index: Index, value: number | undefined, isRequired = false): void {
    const earlier = this.#changes.get(keyOf(index.location));
    if (earlier && earlier.value !== value) throw this.conflictAt(index);
    if (isRequired && index.location.isIgnored && value !== index.value) throw this.ignoredAt(index.location);
    if (!index.location.isIgnored) this.#changes.set(keyOf(index.location), { index, value, isRequired });
  }

  conflictAt({ location, value }: Index): UsageError {
    const cause = `"${this.name}" is filled in several ways, and they disagree on what index ${value} has to become`;
    return errorAt(location, `${cause}; make the change by hand`);
  }

  ignoredAt(location: Location): UsageError {
    return errorAt(location, `"${this.name}" has to change here, but a jvmshift-ignore comment shields the line`);
  }

  finish(): Plan {
    const byLiteral = new Map<string, [IndexChange, ...IndexChange[]]>();
    for (const change of this.#changes.values()) {
      const key = keyOf(change.index.literal ?? change.index.location);
      if (!byLiteral.get(key)?.push(change)) byLiteral.set(key, [change]);
    }
    for (const changes of byLiteral.values()) this.#settle(changes);
    const plan = new Map<string, FilePlan>();
    const fileOf = ({ path }: Location): FilePlan => {
      const file = plan.get(path) ?? { edits: [], notes: [] };
      plan.set(path, file);
      return file;
    };
    for (const edit of this.#edits.values()) fileOf(edit.location).edits.push(edit);
    for (const note of this.#notes.values()) fileOf(note.location).notes.push(note);
    return plan;
  }

  #settle(changes: readonly [IndexChange, ...IndexChange[]]): void {
    const { literal, constant, comment, value: old } = changes[0].index;
    const moved = changes.filter(({ value }) => value !== undefined && value !== old);
    const obstacle = constant && (literal?.isIgnored ? 'a comment shields it' : obstacleTo(constant, changes));
    const value = moved[0]?.value;
    if (obstacle || !literal) {
      for (const change of moved) this.#refuse(change, obstacle);
    } else if (value !== undefined) {
      this.edit({
        kind: 'number',
        location: literal,
        value,
        message: `index ${old} of "${this.name}" becomes ${value}`,
      });
      if (comment) this.edit({ kind: 'comment', location: comment.location, value });
    } else if (constant && changes.every((change) => change.value === undefined)) {
      this.edit({ kind: 'remove constant', location: constant.declarator });
    }
  }

  #refuse({ index, value, isRequired }: IndexChange, obstacle: string | undefined): void {
    const cause = index.constant
      ? `${index.constant.name} stays ${index.value} because ${obstacle}`
      : 'there is no number';
    const text = `needs ${value} here, but ${cause}; change it by hand`;
    if (isRequired) throw errorAt(index.location, `"${this.name}" ${text}`);
    this.note(index.location, text);
  }
}
