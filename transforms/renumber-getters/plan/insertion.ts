import { keyOf } from '../facts.js';
import { getterPrefix, keysOfMethod, nameKey } from '../names.js';
import type { Options } from '../options.js';
import { indexCommentsOf } from './comments.js';
import { errorAt, type Planner, type Side } from './edits.js';
import type { Filling, Slot } from './fillings.js';
import { isGetterOf, namedPosition, type NamedRead } from './getters.js';
import { type List, locate, type Move, notFixed, type Moves } from './list.js';
import { awaitsNewItem, indexFor, renumberFilling, type Renumbering, renumberReads, targetsOf } from './renumbering.js';

/** The new item goes on this side of the one at `position`. */
interface Anchor {
  readonly position: number;
  readonly side: Side;
}

function moveBeside({ position, side }: Anchor): Move {
  return { position: side === 'after' ? position + 1 : position, by: 1 };
}

function anchorsAround(position: number): Anchor[] {
  return [
    { position: position - 1, side: 'after' },
    { position, side: 'before' },
  ];
}

function anchorsAt(name: string, { fillings }: List, at: number, base: number): Map<Filling, Anchor> {
  const anchors = new Map<Filling, Anchor>();
  for (const filling of fillings) {
    const { slots, fault, tail } = filling;
    const anchor = anchorsAround(at - base).find(({ position }) => slots[position]);
    if (fault) throw notFixed(name, fault);
    if (anchor) anchors.set(filling, anchor);
    else if (tail && at >= base) throw notFixed(name, tail);
  }
  const [longest] = fillings.toSorted((a, b) => b.slots.length - a.slots.length);
  const first = longest?.slots.find(Boolean);
  if (anchors.size > 0 || !longest || !first) return anchors;
  throw errorAt(
    first.item.location,
    `--at ${at} lies outside "${name}"; give ${base} to ${longest.slots.length + base}`,
  );
}

function anchorsOf(name: string, list: List, options: Options, base: number): Map<Filling, Anchor> {
  if (options.at !== undefined) return anchorsAt(name, list, options.at, base);
  const side = options.after === undefined ? 'before' : 'after';
  const found = locate(name, list, options.after ?? options.before ?? '');
  return new Map([...found].map(([filling, position]) => [filling, { position, side }]));
}

/** Constructors share the statements of initializers and of the methods they call, and each must get one new item. */
function checkOneEach(name: string, { fillings }: List, anchors: ReadonlyMap<Filling, Anchor>): void {
  const keyAt = (slot: Slot | undefined): string => (slot ? keyOf(slot.item.location) : '');
  const chosen = new Set([...anchors].map(([{ slots }, { position }]) => keyAt(slots[position])));
  for (const filling of fillings) {
    const own = anchors.get(filling)?.position;
    const stray = filling.slots.find((slot, position) => position !== own && chosen.has(keyAt(slot)));
    if (stray)
      throw errorAt(stray.item.location, `"${name}" gets this item at several positions; make the change by hand`);
  }
}

function addItem(job: Renumbering, filling: Filling, anchor: Anchor): void {
  const { position, side } = anchor;
  const slot = filling.slots[position];
  if (!slot) return;
  const { item, at, time } = slot;
  if (item.location.isIgnored) throw job.planner.ignoredAt(item.location);
  const byDistance = [slot, ...filling.slots.slice(0, position).reverse(), ...filling.slots.slice(position)];
  const model = byDistance.find((other) => other?.item.names.length)?.item.location;
  const own = at && { location: at.location, value: at.value + (side === 'after' ? 1 : 0) };
  const counted = indexCommentsOf(filling).get(position);
  const comment = counted && { ...counted, value: counted.value + (side === 'after' ? 1 : 0) };
  job.planner.edit({ kind: 'add item', location: item.location, neighbour: item, side, model, comment, at: own });
  renumberFilling(job, filling, moveBeside(anchor), time);
}

/** The reads of each getter that is named after the item at a position. */
export function gettersOf(job: Renumbering, filling: Filling, position: number): [NamedRead, ...NamedRead[]][] {
  const getters = new Map<string, [NamedRead, ...NamedRead[]]>();
  for (const read of job.list.reads) {
    if (!read.owner || !isGetterOf(read, filling, position)) continue;
    if (!targetsOf(job, read).some((target) => target.filling === filling)) continue;
    if (!getters.get(keyOf(read.owner.location))?.push(read)) getters.set(keyOf(read.owner.location), [read]);
  }
  return [...getters.values()];
}

function warnOfUncopiable({ planner, list }: Renumbering, filling: Filling, candidates: readonly Anchor[]): void {
  for (const { accessor, owner } of list.reads) {
    const position =
      accessor && !owner && getterPrefix(accessor.name)
        ? namedPosition(filling, keysOfMethod(accessor.name))
        : undefined;
    if (accessor && candidates.some((anchor) => anchor.position === position)) {
      planner.remark(
        accessor.location,
        `gets no new getter, because ${accessor.name} reads several indexes; write one by hand`,
      );
    }
  }
}

function addGetters(job: Renumbering, filling: Filling, candidates: readonly Anchor[]): void {
  const anchor = candidates.find(({ position }) => gettersOf(job, filling, position).length > 0);
  const isWritten = (read: NamedRead): boolean =>
    read.owner?.returnsValue === true && awaitsNewItem(job, read) && namedPosition(filling, read.keys) === undefined;
  if (job.list.reads.some(isWritten)) return;
  if (!anchor) return warnOfUncopiable(job, filling, candidates);
  const anchorNames = filling.slots[anchor.position]?.item.names ?? [];
  for (const reads of gettersOf(job, filling, anchor.position)) {
    const [read] = reads;
    if (!read.owner || read.index.location.isIgnored) continue;
    const value = indexFor(job, read, filling, moveBeside(anchor).position);
    const indexes = reads.map(({ index }) => index);
    job.planner.edit({
      kind: 'add getter',
      location: read.owner.location,
      side: anchor.side,
      anchorNames,
      indexes,
      value,
    });
  }
}

export function planInsertion(planner: Planner, list: List, options: Options, base: number): Moves {
  const anchors = anchorsOf(planner.name, list, options, base);
  checkOneEach(planner.name, list, anchors);
  const moves = new Map([...anchors].map(([filling, anchor]) => [filling, moveBeside(anchor)]));
  const job = { planner, list, base, moves, newKey: nameKey(options.insert ?? '') };
  for (const [filling, anchor] of anchors) {
    addItem(job, filling, anchor);
    addGetters(job, filling, options.at === undefined ? [anchor] : anchorsAround(moveBeside(anchor).position));
  }
  renumberReads(job);
  return moves;
}

/** The item is there already, which is what a second run finds. */
export function planRepeat(planner: Planner, list: List, options: Options, base: number): void {
  const { insert = '', after, before, at } = options;
  for (const { slots } of list.fillings) {
    const position = slots.findIndex((slot) => slot?.item.names.includes(insert));
    const neighbour = slots[position + (after === undefined ? 1 : -1)]?.item;
    const isInPlace = at === undefined ? neighbour?.names.includes(after ?? before ?? '') : position + base === at;
    const location = slots[position]?.item.location;
    if (location && !isInPlace)
      planner.remark(location, `holds ${JSON.stringify(insert)} already, but not where it was asked for`);
  }
  renumberReads({ planner, list, base, moves: new Map() });
}
