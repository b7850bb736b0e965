import { type ClassChain, type Index, type Item, keyOf, type Remark, type Routine, type Step } from '../facts.js';
import { CallGraph } from './call-graph.js';

/** An item at its position. `at` is the index that its own statement names. */
export interface Slot {
  readonly item: Item;
  readonly at?: Index | undefined;
  /** It is assigned to its index, whereas an added item pushes later ones along. */
  readonly isPut: boolean;
  /** When it is placed, counted in steps. */
  readonly time: number;
}

/** One way in which a list gets its items: a class has one for each constructor. */
export interface Filling {
  readonly classChain: ClassChain;
  /** The positions that are fixed. An array that is filled by index may have holes. */
  readonly slots: (Slot | undefined)[];
  size?: Index | 'computed' | undefined;
  /** Why more items may follow the fixed ones. */
  tail?: Remark | undefined;
  /** Why the positions of the slots are not certain. */
  fault?: Remark | undefined;
  /** Items with no fixed position. */
  readonly unplaced: Item[];
}

/** An array may be huge, and a slot is kept for each position up to the last that is filled. */
const MAX_PUT_INDEX = 100_000;

function remarkOn(step: Step): Remark {
  const what =
    'reason' in step ? step.reason : `is ${step.kind === 'reset' ? 'reset' : 'filled'} ${step.condition ?? 'here'}`;
  return { location: step.location, text: what };
}

function add(filling: Filling, step: Extract<Step, { kind: 'add' }>, time: number): void {
  const { item, at } = step;
  const position = at?.value ?? filling.slots.length;
  if (!step.condition && !filling.tail && position >= 0 && position <= filling.slots.length) {
    filling.slots.splice(position, 0, { item, at, isPut: false, time });
    return;
  }
  filling.unplaced.push(item);
  filling.tail ??= remarkOn(step);
  if (at || !step.condition) filling.fault ??= filling.tail;
}

function put(filling: Filling, step: Extract<Step, { kind: 'put' }>, time: number): void {
  const { item, at } = step;
  const isFree = at.value >= 0 && at.value < MAX_PUT_INDEX && !filling.slots[at.value];
  if (!isFree || (filling.tail && !filling.size)) return;
  if (!step.condition) filling.slots[at.value] = { item, at, isPut: true, time };
  else if (item.names.length > 0) {
    filling.unplaced.push(item);
    filling.tail ??= remarkOn(step);
  }
}

/** The states in which the steps leave the list: the last, and each that a reset puts an end to. */
function simulate(steps: readonly Step[], classChain: ClassChain): Filling[] {
  let filling: Filling = { classChain, slots: [], unplaced: [] };
  let escape: Remark | undefined;
  const fillings = [filling];
  for (const [time, step] of steps.entries()) {
    if (step.kind === 'reset' && step.condition) {
      filling.tail ??= remarkOn(step);
      if (filling.slots.length > 0) filling.fault ??= remarkOn(step);
    } else if (step.kind === 'reset') {
      fillings.push((filling = { classChain, slots: [], unplaced: [], size: step.size }));
      escape = undefined;
    } else if (step.kind === 'add') {
      filling.tail ??= escape;
      add(filling, step, time);
    } else if (step.kind === 'put') put(filling, step, time);
    else if (step.kind === 'escape') escape ??= remarkOn(step);
    else if (step.kind === 'grow') filling.tail ??= remarkOn(step);
    else filling.fault ??= remarkOn(step);
  }
  return fillings;
}

function itemsIn(steps: readonly Step[]): Item[] {
  return steps.flatMap((step) => ('item' in step ? step.item : []));
}

function hasNamedItems(steps: readonly Step[]): boolean {
  return itemsIn(steps).some(({ names }) => names.length > 0);
}

function startsAfresh(steps: readonly Step[]): boolean {
  return steps[0]?.kind === 'reset' && hasNamedItems(steps);
}

function grows(steps: readonly Step[]): boolean {
  return steps[0]?.kind !== 'reset' && steps.some(({ kind }) => kind === 'add' || kind === 'grow');
}

/** The method that fills the list after the constructors, if there is exactly one. */
function continuationAmong(methods: readonly Step[][], constructions: readonly Step[][]): Step[] | undefined {
  const built = new Set(constructions.flatMap(itemsIn).map(({ location }) => keyOf(location)));
  const isNew = (steps: Step[]): boolean => itemsIn(steps).every(({ location }) => !built.has(keyOf(location)));
  const candidates = methods.filter(
    (steps) => hasNamedItems(steps) && isNew(steps) && (built.size === 0 || grows(steps)),
  );
  const [only] = candidates;
  if (!only || candidates.length > 1) return undefined;
  const onlyAppends = only.every((step) => step.kind !== 'add' || !step.at);
  return built.size === 0 || (onlyAppends && methods.filter(grows).length === 1) ? only : undefined;
}

/** A method that may be called at any time can append items, but any other change makes the positions uncertain. */
function applyAtAnyTime(steps: readonly Step[], fillings: readonly Filling[], hazards: Remark[]): void {
  for (const step of steps) {
    const isPositioned = step.kind === 'shift' || (step.kind === 'add' && step.at);
    const replaces = step.kind === 'grow' && steps[0]?.kind === 'reset';
    if (isPositioned || replaces) {
      hazards.push({ location: step.location, text: `${remarkOn(step).text}; check that this still fits its items` });
      continue;
    }
    for (const filling of fillings) {
      if (step.kind === 'reorder') filling.fault ??= remarkOn(step);
      if (step.kind === 'add') filling.unplaced.push(step.item);
      if (step.kind !== 'add' && step.kind !== 'grow') continue;
      filling.tail ??= {
        location: step.location,
        text: `is filled ${step.condition ?? 'in a method that may run at any time'}`,
      };
    }
  }
}

function fillingsOfClass(calls: CallGraph, classChain: ClassChain, hazards: Remark[]): Filling[] {
  const constructions = calls.constructions(classChain);
  const methods = calls.entryMethods(classChain);
  const others = methods.filter((steps) => !startsAfresh(steps));
  const continuation = continuationAmong(others, constructions);
  const runs = [...constructions.map((steps) => [...steps, ...(continuation ?? [])]), ...methods.filter(startsAfresh)];
  const all = runs.flatMap((steps) => simulate(steps, classChain));
  const filled = all.filter(({ slots, tail, fault }) => slots.length > 0 || tail || fault);
  const fillings = filled.length > 0 ? filled : all.slice(-1);
  for (const steps of others) if (steps !== continuation) applyAtAnyTime(steps, fillings, hazards);
  return fillings;
}

/** All the ways in which a list gets its items, and the changes to it whose order is not known. */
export function fillingsOf(routines: readonly Routine[]): { fillings: Filling[]; hazards: Remark[] } {
  const calls = new CallGraph(routines);
  const classChains = new Map(routines.map(({ classChain }) => [classChain[0], classChain]));
  const hazards: Remark[] = [];
  const fillings = [...classChains.values()].flatMap((classChain) => fillingsOfClass(calls, classChain, hazards));
  return { fillings, hazards };
}

/** The fillings that a read through this class may meet: its own or the nearest inherited, and those of subclasses. */
export function fillingsSeenFrom(classChain: ClassChain, fillings: readonly Filling[]): readonly Filling[] {
  const [own] = classChain;
  if (own === undefined) return fillings;
  const nearest = classChain.find((name) => fillings.some((filling) => filling.classChain[0] === name));
  return fillings.filter((filling) => filling.classChain[0] === nearest || filling.classChain.includes(own));
}
