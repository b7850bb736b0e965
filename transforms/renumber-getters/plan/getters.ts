import { type Accessor, type Item, keyOf, type Read } from '../facts.js';
import { getterPrefix, keysOfConstant, keysOfMethod, nameKey } from '../names.js';
import { errorAt } from './edits.js';
import { type Filling, fillingsSeenFrom } from './fillings.js';

/** A read, with what its method or constant says that it reads. */
export interface NamedRead extends Read {
  /** The keys of the items that it may be named after, the likeliest first. */
  readonly keys: readonly string[];
  /** The method, if it reads no other index of the list. */
  readonly owner: Accessor | undefined;
}

const positionsByKey = new WeakMap<Filling, Map<string, number[]>>();

export function isNamed(item: Item, keys: readonly string[]): boolean {
  return item.names.some((name) => keys.includes(nameKey(name)));
}

function positionsOf(filling: Filling, key: string): readonly number[] {
  let positions = positionsByKey.get(filling);
  if (!positions) {
    positionsByKey.set(filling, (positions = new Map<string, number[]>()));
    for (const [position, slot] of filling.slots.entries()) {
      for (const name of new Set(slot?.item.names.map(nameKey))) {
        if (name && !positions.get(name)?.push(position)) positions.set(name, [position]);
      }
    }
  }
  return positions.get(key) ?? [];
}

/** Where the item is that these keys name. Of two items with one name, neither is meant. */
export function namedPosition(filling: Filling, keys: readonly string[]): number | undefined {
  const positions = keys.map((key) => positionsOf(filling, key)).find((found) => found.length > 0);
  return positions?.length === 1 ? positions[0] : undefined;
}

/** Whether this is the getter of the item at a position, and not its setter or another method with its name. */
export function isGetterOf({ owner, role }: NamedRead, filling: Filling, position: number): boolean {
  if (!owner?.returnsValue || role !== 'read') return false;
  const keys = [owner.name.slice(getterPrefix(owner.name).length), owner.name].map(nameKey);
  return namedPosition(filling, keys) === position;
}

export function withNames(reads: readonly Read[], fillings: readonly Filling[]): NamedRead[] {
  const values = new Map<string, Set<number>>();
  for (const { accessor, index } of reads) {
    if (accessor)
      values.set(keyOf(accessor.location), (values.get(keyOf(accessor.location)) ?? new Set()).add(index.value));
  }
  const owned = reads.map((read): NamedRead => {
    const isSingle = read.role === 'read' || read.role === 'write';
    const owner =
      isSingle && read.accessor && values.get(keyOf(read.accessor.location))?.size === 1 ? read.accessor : undefined;
    return { ...read, owner, keys: owner ? keysOfMethod(owner.name) : [] };
  });
  const namesItem = ({ keys }: NamedRead): boolean =>
    fillings.some((filling) => namedPosition(filling, keys) !== undefined);
  const claims = new Map(
    owned
      .filter(namesItem)
      .flatMap(({ index, keys }) => (index.constant ? [[keyOf(index.constant.declarator), keys]] : [])),
  );
  return owned.map((read) => {
    const { constant } = read.index;
    if (!constant || read.role === 'end' || namesItem(read)) return read;
    return {
      ...read,
      keys: [...read.keys, ...(claims.get(keyOf(constant.declarator)) ?? keysOfConstant(constant.name))],
    };
  });
}

/**
 * Whether the getters count from 0 or from 1. They may be out of date, so this goes by what an edit by hand leaves
 * true: moving items keeps the set of indexes, and inserting or removing one keeps the indexes before it.
 */
export function baseOf(
  name: string,
  reads: readonly NamedRead[],
  fillings: readonly Filling[],
  repairs: boolean,
): number {
  const pairs = reads.flatMap(({ index, keys, classChain }) => {
    const positions = fillingsSeenFrom(classChain, fillings).flatMap((filling) => namedPosition(filling, keys) ?? []);
    const [position] = positions;
    return position === undefined || index.value < 0 || !index.literal ? [] : [{ index, position }];
  });
  const [first] = pairs.sort((a, b) => a.position - b.position);
  if (!first || reads.some(({ index, owner }) => index.value === 0 && owner && getterPrefix(owner.name))) return 0;
  const values = pairs.map(({ index }) => index.value).sort((a, b) => a - b);
  const fitting = [0, 1].find((base) => pairs.every(({ position }, rank) => values[rank] === position + base));
  const offset = first.index.value - first.position;
  if (fitting === 0 || (fitting === undefined && (offset <= 0 || values[0] === 0))) return 0;
  // One method may just be oddly named. From 0, a move keeps what every read returns; only a repair has to know.
  const misfits = new Set(pairs.flatMap(({ index, position }) => (index.value === position ? [] : position)));
  if (misfits.size < 2 && !repairs) return 0;
  const isSole = pairs.every(({ position }) => position === first.position);
  const isShared = pairs.some(({ index, position }) => index.value === first.index.value && position === index.value);
  if (!isSole && !isShared && (fitting === 1 || (offset === 1 && first.position === 0))) return 1;
  throw errorAt(
    first.index.location,
    `the getters of "${name}" do not show whether they count from 0 or 1; give --base`,
  );
}
