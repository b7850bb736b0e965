import { keyOf } from '../facts.js';
import { getterPrefix, keysOfMethod } from '../names.js';
import { renumberComments } from './comments.js';
import type { Planner } from './edits.js';
import { type Filling, fillingsSeenFrom } from './fillings.js';
import { isNamed, namedPosition, type NamedRead } from './getters.js';
import { type List, type Move, type Moves, notFixed } from './list.js';
import { warnOfLookalikes } from './lookalikes.js';

/** A list with what is to happen to it. */
export interface Renumbering {
  readonly planner: Planner;
  readonly list: List;
  readonly base: number;
  readonly moves: Moves;
  /** Whether a read means the item that it is named after, rather than the one that it gets today. */
  readonly repairs?: boolean;
  /** The key of the inserted item, whose getter may exist already. */
  readonly newKey?: string;
}

/** What a read means in one filling. */
export interface Target {
  readonly filling: Filling;
  readonly position: number;
  readonly isByName: boolean;
}

const BY_AN_END = 'another item here now; this read goes by an end of the list and is left as it is';

function offsetOf({ index, role }: NamedRead, base: number): number {
  return (index.value < 0 || !index.literal ? 0 : base) + (role === 'end' ? 1 : 0);
}

/** The item that a read means, in each filling that is long enough to have it; failing that, in all. */
export function targetsOf({ list, base, repairs }: Renumbering, read: NamedRead): Target[] {
  const { value } = read.index;
  const targets = fillingsSeenFrom(read.classChain, list.fillings).map((filling) => {
    const named = namedPosition(filling, read.keys);
    const counted = (value < 0 ? filling.slots.length : 0) + value - offsetOf(read, base);
    return { filling, position: repairs ? (named ?? counted) : counted, isByName: named !== undefined };
  });
  const met = targets.filter(
    ({ filling, position, isByName }) => isByName || position < filling.slots.length || filling.tail,
  );
  return met.length > 0 ? met : targets;
}

export function awaitsNewItem({ newKey }: Renumbering, { keys }: NamedRead): boolean {
  return newKey ? keys.includes(newKey) : false;
}

function moved(position: number, move: Move | undefined): number {
  return move && position >= move.position ? position + move.by : position;
}

function lengthAfter({ list, moves }: Renumbering, filling: Filling): number {
  const { size, slots } = filling;
  if (size === 'computed' || filling.tail || filling.fault || list.hazards.length > 0) return Infinity;
  return (size?.value ?? slots.length) + (moves.get(filling)?.by ?? 0);
}

/** The index at which a read finds the item at this position, once the move is made. */
export function indexFor(job: Renumbering, read: NamedRead, filling: Filling, position: number): number {
  const length = filling.slots.length + (job.moves.get(filling)?.by ?? 0);
  return position + offsetOf(read, job.base) - (read.index.value < 0 ? length : 0);
}

function checkFixed({ planner, moves }: Renumbering, read: NamedRead, { filling, position, isByName }: Target): void {
  const { fault, tail, slots, unplaced } = filling;
  if (fault && isByName) throw notFixed(planner.name, fault);
  if (!tail || isByName) return;
  const reachesTail = moves.size > 0 && read.index.value >= 0 && position >= slots.length;
  if (reachesTail || unplaced.some((item) => isNamed(item, read.keys))) throw notFixed(planner.name, fault ?? tail);
}

function newIndex(job: Renumbering, read: NamedRead, targets: readonly Target[]): number {
  const { planner, moves } = job;
  const { index } = read;
  const values = targets.map((target) => {
    checkFixed(job, read, target);
    const { filling, position, isByName } = target;
    const move = moves.get(filling);
    if (move && !isByName && awaitsNewItem(job, read)) return indexFor(job, read, filling, move.position);
    const hasUnknownEnd = index.value < 0 && filling.tail !== undefined;
    if (hasUnknownEnd && move && move.position >= position + Math.max(move.by, 0))
      planner.note(index.location, `may have ${BY_AN_END}`);
    if (hasUnknownEnd || (!isByName && moves.size === 0)) return index.value;
    return indexFor(job, read, filling, moved(position, move));
  });
  const [value = index.value] = values;
  if (values.some((other) => other !== value)) throw planner.conflictAt(index);
  const countsFromEdge = index.value < 0 || !index.literal;
  if (value === index.value || !countsFromEdge || targets.some(({ isByName }) => isByName)) return value;
  planner.note(index.location, `has ${BY_AN_END}`);
  return index.value;
}

function warnPastEnd(job: Renumbering, read: NamedRead, targets: readonly Target[], value: number): void {
  const length = Math.max(...targets.map(({ filling }) => lengthAfter(job, filling)));
  if (read.role === 'write' || length <= 0 || value - (read.role === 'end' ? 1 : 0) < length) return;
  const hint = job.base === 1 ? '; its getters count from 1, which --base 0 changes' : '';
  const text = `has ${length} item${length === 1 ? '' : 's'}, so index ${value} lies past the end${hint}`;
  // Getters that count from 1, and a local that only shares the name, get an uncertain finding, which does not fail `--check`.
  job.planner.remark(read.index.location, text, job.base === 0 && job.list.kind !== 'local');
}

/** An insertion or removal keeps what each getter returns, even where that is not its item. */
function warnOfDrift({ planner }: Renumbering, { index, keys }: NamedRead, targets: readonly Target[]): void {
  const hasDrifted = ({ filling, position, isByName }: Target): boolean =>
    isByName && namedPosition(filling, keys) !== position && (index.value >= 0 || !filling.tail);
  if (targets.some(hasDrifted)) {
    planner.remark(
      index.location,
      'has another item at this index than the name says; a run with --list alone repairs that',
    );
  }
}

function warnOfRange(
  { planner, base }: Renumbering,
  { index, rangeStart }: NamedRead,
  value: number,
  moves: Move[],
): void {
  if (rangeStart === undefined || value === index.value) return;
  if (moves.some(({ position }) => position + base > rangeStart))
    planner.note(index.location, 'has one item more in this range');
}

/** A method that is named after an item and reads several indexes cannot be repaired, only checked. */
function warnOfStrayGetters({ planner, list, base }: Renumbering): void {
  const several = list.reads.filter(({ accessor, owner, role }) => accessor && !owner && role === 'read');
  for (const { accessor, classChain } of several) {
    const [filling] = fillingsSeenFrom(classChain, list.fillings);
    const position = accessor && filling && namedPosition(filling, keysOfMethod(accessor.name));
    if (!accessor || position === undefined) continue;
    const own = several.filter((read) => read.accessor && keyOf(read.accessor.location) === keyOf(accessor.location));
    if (own[0] && own.every(({ index }) => index.value !== position + base)) {
      planner.note(
        own[0].index.location,
        `has the item of ${accessor.name} at ${position + base}, which it does not read`,
      );
    }
  }
}

/** After a repair, the reads that name no item may be as stale as the getters were. */
function warnOfStaleReads({ planner }: Renumbering, unnamed: readonly NamedRead[], lowest: number): void {
  for (const { index, owner } of unnamed.filter((read) => read.index.value >= lowest)) {
    const reader = owner && getterPrefix(owner.name) ? owner.name : 'this read';
    planner.note(
      index.location,
      `has changed, but ${reader} is named after no item; check index ${index.value} by hand`,
    );
  }
}

function warnOfComputed({ planner, list, moves }: Renumbering, haveMoved: boolean): void {
  for (const { location, text, isLoopCounter } of list.computed) {
    if (haveMoved || !isLoopCounter)
      planner.note(location, `is read at the computed index ${text}; check it by hand`, haveMoved);
  }
  const keepsFirst = moves.size > 0 && [...moves.values()].every(({ position }) => position > 0);
  for (const { location, text, isAboutFirst } of haveMoved ? list.hazards : []) {
    if (!isAboutFirst || !keepsFirst) planner.note(location, text);
  }
}

/** Gives each read the index of the item that it means. `dropped` are the reads in getters that are removed. */
export function renumberReads(job: Renumbering, dropped: ReadonlySet<NamedRead> = new Set()): void {
  const { planner, list, moves } = job;
  const unnamed: NamedRead[] = [];
  let lowestRepaired = Infinity;
  for (const read of list.reads) {
    if (read.index.location.isIgnored) continue;
    if (dropped.has(read)) {
      planner.renumber(read.index, undefined);
      continue;
    }
    const targets = targetsOf(job, read);
    const value = newIndex(job, read, targets);
    planner.renumber(read.index, value);
    if (!targets.some(({ isByName }) => isByName)) unnamed.push(read);
    else if (value !== read.index.value && value >= 0)
      lowestRepaired = Math.min(lowestRepaired, value, read.index.value);
    warnOfDrift(job, read, targets);
    warnPastEnd(job, read, targets, value);
    warnOfRange(
      job,
      read,
      value,
      targets.flatMap(({ filling }) => moves.get(filling) ?? []),
    );
  }
  if (moves.size === 0) {
    warnOfStaleReads(job, unnamed, lowestRepaired);
    warnOfStrayGetters(job);
  } else warnOfLookalikes(job);
  // A local has no getters that could be out of date.
  if (moves.size > 0 || list.kind !== 'local') warnOfComputed(job, moves.size > 0 || lowestRepaired < Infinity);
}

/** Keeps the indexes in `add(i, x)` and `array[i] = x`, and an array's length, in step with a move. */
export function renumberFilling({ planner }: Renumbering, filling: Filling, move: Move, since: number): void {
  const { slots, size } = filling;
  for (const [position, slot] of slots.entries()) {
    if (!slot?.at) continue;
    const isRemoved = move.by < 0 && position === move.position;
    const isPushed = position >= move.position && (slot.isPut || slot.time >= since);
    planner.renumber(slot.at, isRemoved ? undefined : slot.at.value + (isPushed ? move.by : 0), true);
  }
  renumberComments(planner, filling, move);
  const first = slots.find(Boolean);
  if (size && size !== 'computed') planner.renumber(size, size.value + move.by, true);
  else if (size && first)
    planner.note(first.item.location, 'has a computed length; check that it still fits the items');
}
