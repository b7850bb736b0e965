import { UsageError } from 'jvmshift';
import { type Constant, type Index, type Item, keyOf, placeOf, type Spot } from '../facts.js';

export type Side = 'before' | 'after';

export type Edit = { readonly spot: Spot } & (
  | { readonly kind: 'number'; readonly value: number; readonly message: string }
  | {
      readonly kind: 'add item';
      readonly neighbour: Item;
      readonly side: Side;
      /** The item whose style the new one takes. */
      readonly model: Spot | undefined;
      /** The index in the neighbour's statement, and the one that the new statement gets. */
      readonly at: { readonly spot: Spot; readonly value: number } | undefined;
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
  readonly spot: Spot;
  readonly message: string;
  readonly certain: boolean;
}

export interface FilePlan {
  readonly edits: Edit[];
  readonly notes: Note[];
}

/** By path. */
export type Plan = ReadonlyMap<string, FilePlan>;

export function errorAt(spot: Spot, message: string): UsageError {
  return new UsageError(`${placeOf(spot)}: ${message}`);
}

interface Wish {
  readonly index: Index;
  /** Undefined when the code around the index is removed. */
  readonly value: number | undefined;
  /** Without it the list itself would be filled wrongly. */
  readonly isVital: boolean;
}

function obstacleTo(constant: Constant, wishes: readonly Wish[]): string | undefined {
  if (!constant.isPrivate) return 'it is not private';
  const values = new Set(wishes.flatMap(({ value }) => value ?? []));
  return values.size > 1 || wishes.length < constant.useCount ? 'it has other uses too' : undefined;
}

/** Collects the edits and findings of a run. An index in a constant changes only if all its uses want the same. */
export class Planner {
  readonly #edits = new Map<string, Edit>();
  readonly #notes = new Map<string, Note>();
  readonly #wishes = new Map<string, Wish>();

  constructor(readonly name: string) {}

  edit(edit: Edit): void {
    this.#edits.set(`${keyOf(edit.spot)}:${edit.kind}`, edit);
  }

  /** `text` goes on from the list's name. */
  note(spot: Spot, text: string, certain = true): void {
    this.#notes.set(keyOf(spot) + text, { spot, message: `"${this.name}" ${text}`, certain });
  }

  renumber(index: Index, value: number | undefined, isVital = false): void {
    const earlier = this.#wishes.get(keyOf(index.spot));
    if (earlier && earlier.value !== value) throw this.conflictAt(index);
    if (isVital && index.spot.isIgnored && value !== index.value) throw this.shielded(index.spot);
    if (!index.spot.isIgnored) this.#wishes.set(keyOf(index.spot), { index, value, isVital });
  }

  conflictAt({ spot, value }: Index): UsageError {
    const cause = `"${this.name}" is filled in several ways, and they disagree on what index ${value} has to become`;
    return errorAt(spot, `${cause}; make the change by hand`);
  }

  shielded(spot: Spot): UsageError {
    return errorAt(spot, `"${this.name}" has to change here, but a jvmshift-ignore comment shields the line`);
  }

  finish(): Plan {
    const byLiteral = new Map<string, [Wish, ...Wish[]]>();
    for (const wish of this.#wishes.values()) {
      const key = keyOf(wish.index.literal ?? wish.index.spot);
      if (!byLiteral.get(key)?.push(wish)) byLiteral.set(key, [wish]);
    }
    for (const wishes of byLiteral.values()) this.#settle(wishes);
    const plan = new Map<string, FilePlan>();
    const fileOf = ({ path }: Spot): FilePlan => {
      const file = plan.get(path) ?? { edits: [], notes: [] };
      plan.set(path, file);
      return file;
    };
    for (const edit of this.#edits.values()) fileOf(edit.spot).edits.push(edit);
    for (const note of this.#notes.values()) fileOf(note.spot).notes.push(note);
    return plan;
  }

  #settle(wishes: readonly [Wish, ...Wish[]]): void {
    const { literal, constant, value: old } = wishes[0].index;
    const moved = wishes.filter(({ value }) => value !== undefined && value !== old);
    const obstacle = constant && (literal?.isIgnored ? 'a comment shields it' : obstacleTo(constant, wishes));
    const value = moved[0]?.value;
    if (obstacle || !literal) {
      for (const wish of moved) this.#refuse(wish, obstacle);
    } else if (value !== undefined) {
      this.edit({ kind: 'number', spot: literal, value, message: `index ${old} of "${this.name}" becomes ${value}` });
    } else if (constant && wishes.every((wish) => wish.value === undefined)) {
      this.edit({ kind: 'remove constant', spot: constant.declarator });
    }
  }

  #refuse({ index, value, isVital }: Wish, obstacle: string | undefined): void {
    const cause = index.constant
      ? `${index.constant.name} stays ${index.value} because ${obstacle}`
      : 'there is no number';
    const text = `needs ${value} here, but ${cause}; change it by hand`;
    if (isVital) throw errorAt(index.spot, `"${this.name}" ${text}`);
    this.note(index.spot, text);
  }
}
