import { UsageError } from 'jvmshift';
import { isInside, placeOf } from '../facts.js';
import type { Planner } from './edits.js';
import type { NamedRead } from './getters.js';
import { gettersOf } from './insertion.js';
import { type List, locate, type Move, type Moves } from './list.js';
import { renumberFilling, type Renumbering, renumberReads, targetsOf } from './renumbering.js';

interface Removal {
  readonly moves: Moves;
  /** The reads in the getters that go. */
  readonly reads: readonly NamedRead[];
}

function readsRemovedItem(job: Renumbering, read: NamedRead): boolean {
  const { rangeStart, index } = read;
  return targetsOf(job, read).some(({ filling, position }) => {
    const removed = job.moves.get(filling)?.position;
    const start = rangeStart === undefined || index.value < 0 ? position : rangeStart - job.base;
    return removed !== undefined && start <= removed && removed <= position;
  });
}

/** Returns the reads in the getters that go, whose callers are still to be looked for. */
export function planRemoval(planner: Planner, list: List, item: string, base: number): Removal {
  const found = locate(planner.name, list, item);
  const moves = new Map([...found].map(([filling, position]) => [filling, { position, by: -1 } satisfies Move]));
  const job = { planner, list, base, moves };
  const dropped = new Set([...found].flatMap(([filling, position]) => gettersOf(job, filling, position).flat()));
  const readers = list.reads.filter(
    (read) => !dropped.has(read) && !read.index.location.isIgnored && readsRemovedItem(job, read),
  );
  const names = [...found].flatMap(([{ slots }, position]) => slots[position]?.item.names ?? []);
  const getters = [...dropped].flatMap(({ owner }) => owner?.location ?? []);
  const lookups = list.lookups
    .filter((lookup) => lookup.names.some((name) => names.includes(name)))
    .map(({ location }) => location)
    .filter((location) => !location.isIgnored && !getters.some((getter) => isInside(location, getter)));
  if (readers.length + lookups.length > 0)
    throw stillUsed(
      `${JSON.stringify(item)} is still read from "${planner.name}" here`,
      [...readers.map(({ index }) => index.location), ...lookups].map(placeOf),
    );
  for (const [filling, move] of moves) {
    const slot = filling.slots[move.position];
    if (!slot) continue;
    if (slot.item.location.isIgnored) throw planner.ignoredAt(slot.item.location);
    planner.edit({ kind: 'remove item', location: slot.item.location, item: slot.item });
    renumberFilling(job, filling, move, slot.time);
  }
  for (const { owner, index } of dropped) {
    if (index.location.isIgnored || owner?.location.isIgnored) throw planner.ignoredAt(index.location);
    if (owner) planner.edit({ kind: 'remove getter', location: owner.location });
  }
  renumberReads(job, dropped);
  return { moves, reads: [...dropped] };
}

export function stillUsed(what: string, places: readonly string[]): UsageError {
  const [first, ...others] = new Set(places);
  const also = others.length > 0 ? ` (and at ${others.join(', ')})` : '';
  return new UsageError(`${first}: ${what}${also}; take that out first`);
}
