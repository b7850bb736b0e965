import type { UsageError } from 'jvmshift';
import { keyOf, type ListFacts, type Remark } from '../facts.js';
import { errorAt } from './edits.js';
import { type Filling, fillingsOf } from './fillings.js';
import { type NamedRead, withNames } from './getters.js';

/** A list as the whole project fills and reads it. */
export interface List extends Omit<ListFacts, 'reads' | 'routines'> {
  readonly fillings: readonly Filling[];
  /** Without the indexes in the statements that fill it. */
  readonly reads: readonly NamedRead[];
}

/** An item is inserted at `position`, or removed from there. */
export interface Move {
  readonly position: number;
  readonly by: 1 | -1;
}

export type Moves = ReadonlyMap<Filling, Move>;

function listOf(parts: readonly [ListFacts, ...ListFacts[]]): List {
  const { fillings, hazards } = fillingsOf(parts.flatMap((part) => part.routines));
  const filling = new Set(
    fillings.flatMap(({ slots }) => slots.flatMap((slot) => (slot?.at ? keyOf(slot.at.location) : []))),
  );
  const reads = parts.flatMap((part) => part.reads).filter(({ index }) => !filling.has(keyOf(index.location)));
  return {
    id: parts[0].id,
    paths: parts.flatMap((part) => part.paths),
    kind: parts[0].kind,
    declaration: parts.find((part) => part.declaration)?.declaration,
    fillings,
    reads: withNames(reads, fillings),
    computed: parts.flatMap((part) => part.computed),
    hazards: [...parts.flatMap((part) => part.hazards), ...hazards],
    lookups: parts.flatMap((part) => part.lookups),
    lookalikes: parts.flatMap((part) => part.lookalikes),
    missingSupertype: parts[0].missingSupertype,
    filledIn: parts.flatMap((part) => part.filledIn),
    usedIn: parts.flatMap((part) => part.usedIn),
  };
}

export function listsOf(parts: readonly ListFacts[]): List[] {
  const byId = new Map<string, [ListFacts, ...ListFacts[]]>();
  for (const part of parts) if (!byId.get(part.id)?.push(part)) byId.set(part.id, [part]);
  return [...byId.values()].map(listOf);
}

export function notFixed(name: string, { location, text }: Remark): UsageError {
  return errorAt(location, `"${name}" ${text}, so positions are not fixed; use --from N`);
}

export function itemNames({ fillings }: List): string[] {
  return fillings.flatMap(({ slots }) => slots.flatMap((slot) => slot?.item.names[0] ?? []));
}

export function holds({ fillings }: List, name: string): boolean {
  return fillings.some(({ slots, unplaced }) =>
    [...slots.map((slot) => slot?.item), ...unplaced].some((item) => item?.names.includes(name)),
  );
}

/** The position of an item in each filling that has it. Throws where that is not one fixed position. */
export function locate(name: string, { fillings }: List, item: string): Map<Filling, number> {
  const found = new Map<Filling, number>();
  for (const filling of fillings) {
    const { slots, unplaced, tail, fault } = filling;
    const [position, second] = slots.flatMap((slot, index) => (slot?.item.names.includes(item) ? index : []));
    const twin = second === undefined ? undefined : slots[second];
    if (fault) throw notFixed(name, fault);
    if (twin)
      throw errorAt(
        twin.item.location,
        `"${name}" holds ${JSON.stringify(item)} more than once, so it names no position`,
      );
    if (position !== undefined) found.set(filling, position);
    else if (tail && unplaced.some(({ names }) => names.includes(item))) throw notFixed(name, tail);
  }
  return found;
}
