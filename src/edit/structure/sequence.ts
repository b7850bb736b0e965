import { lastAtMost, type Range } from '../../source/lines.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { applyEdits, compareEdits, type Edit, isInsertion, overlaps } from '../edit.js';
import type { Editor } from '../editor.js';

export type Side = 'before' | 'after';

/** An existing item, with the insertions and the removal that were requested for it. */
export interface Slot {
  readonly node: SyntaxNode;
  readonly index: number;
  readonly before: readonly string[];
  readonly after: readonly string[];
  readonly isRemoved: boolean;
}

/** Siblings with separators between them: statements, members, the items of a list, modifiers. */
export interface Sequence {
  readonly items: readonly SyntaxNode[];
  /** The range in which its edits lie. */
  readonly bounds: Range;
  /** Whether an edit at one end may need another at the far end, so that all are planned together. */
  readonly isOneRun?: boolean;
  /**
   * The node that is removed with the last item, where the sequence cannot be empty: the declaration of a declarator.
   */
  readonly dependent?: SyntaxNode;
  /** The indentation of the line on which a new item beside `anchor` will start. */
  indentationAt(anchor: SyntaxNode | null): string;
  /** The edits for the slots of one run, which are in source order. */
  plan(slots: readonly Slot[]): Edit[];
  /** The edits that give an empty sequence its first items. */
  fill(texts: readonly string[]): Edit[];
}

interface Insertion {
  /** Null in a sequence that has no items. */
  readonly node: SyntaxNode | null;
  readonly action: Side;
  readonly text: string;
  /** Whether it goes before the other insertions at its position, even those that were requested earlier. */
  readonly leads?: boolean;
}

export type Request = Insertion | { readonly node: SyntaxNode; readonly action: 'remove'; readonly leads?: never };

interface Plan {
  readonly sequence: Sequence;
  readonly requests: readonly Request[];
  readonly removed: ReadonlySet<number>;
  readonly edits: readonly Edit[];
}

/**
 * The plan that made each edit. Earlier requests are looked up through the editor's edits, as it drops those on ignored
 * lines.
 */
const plans = new WeakMap<Edit, Plan>();

function indexOf({ items }: Sequence, node: SyntaxNode | null): number {
  return node ? lastAtMost(items, node.start, ({ start }) => start) : -1;
}

function plansAround(editor: Editor, sequence: Sequence, range: Range): Plan[] {
  const found = editor.editsAround(range).flatMap((edit) => plans.get(edit) ?? []);
  return [...new Set(found)].filter((plan) => plan.sequence === sequence);
}

function planRemoving(editor: Editor, sequence: Sequence, index: number): Plan | undefined {
  const end = sequence.items[index]?.end;
  if (end === undefined) return undefined;
  return plansAround(editor, sequence, { start: end, end }).find(({ removed }) => removed.has(index));
}

export function isRemoved(editor: Editor, sequence: Sequence, item: SyntaxNode): boolean {
  return planRemoving(editor, sequence, indexOf(sequence, item)) !== undefined;
}

/** The index of the first item from `index` on, in the direction of `step`, that stays. */
function firstKeptFrom(editor: Editor, sequence: Sequence, index: number, step: 1 | -1): number {
  let at = index;
  for (let plan = planRemoving(editor, sequence, at); plan; plan = planRemoving(editor, sequence, at)) {
    while (plan.removed.has(at)) at += step;
  }
  return at;
}

/**
 * The earlier plans in the request's run, which is the range between two items that are kept. Only the requests of one
 * run can affect each other.
 */
function earlierInRun(editor: Editor, sequence: Sequence, { node, action }: Request): Plan[] {
  const { items, bounds } = sequence;
  if (!node || sequence.isOneRun) return plansAround(editor, sequence, bounds);
  const index = indexOf(sequence, node);
  const left = firstKeptFrom(editor, sequence, action === 'after' ? index : index - 1, -1);
  const right = firstKeptFrom(editor, sequence, action === 'before' ? index : index + 1, 1);
  const isInRun = (request: Request): boolean => {
    const position = indexOf(sequence, request.node) + { before: -0.5, remove: 0, after: 0.5 }[request.action];
    return left < position && position < right;
  };
  const range = { start: items[left]?.end ?? bounds.start, end: items[right]?.end ?? bounds.end };
  return plansAround(editor, sequence, range).filter(({ requests }) => requests.some(isInRun));
}

function slotsOf(sequence: Sequence, requests: readonly Request[]): Slot[] {
  const slots = new Map<SyntaxNode, Slot>();
  for (const request of requests) {
    const { node } = request;
    if (!node) continue;
    const slot = slots.get(node) ?? { node, index: indexOf(sequence, node), before: [], after: [], isRemoved: false };
    const asked =
      request.action === 'remove' ? { isRemoved: true } : { [request.action]: [...slot[request.action], request.text] };
    slots.set(node, { ...slot, ...asked });
  }
  return [...slots.values()].sort((a, b) => a.node.start - b.node.start);
}

/** The edits for requests that are all known at once. */
export function editsFor(sequence: Sequence, requests: readonly Request[]): Edit[] {
  const ordered = requests.toSorted((a, b) => Number(b.leads ?? false) - Number(a.leads ?? false));
  const first = ordered.flatMap((request) => (!request.node && request.action !== 'remove' ? request.text : []));
  const edits = first.length > 0 ? sequence.fill(first) : sequence.plan(slotsOf(sequence, ordered));
  return edits.filter((edit) => !isInsertion(edit) || edit.text !== '');
}

function planOf(sequence: Sequence, requests: readonly Request[]): Plan {
  const removed = requests.filter(({ action }) => action === 'remove').map(({ node }) => indexOf(sequence, node));
  return { sequence, requests, removed: new Set(removed), edits: editsFor(sequence, requests) };
}

/** Whether the edits of a request alone, added to the earlier ones, give the same text as planning them all anew. */
function isIndependent(source: string, alone: Plan, earlier: readonly Edit[], joint: Plan): boolean {
  const collide = (a: Edit, b: Edit): boolean =>
    overlaps(a, b) || (isInsertion(a) && isInsertion(b) && a.start === b.start);
  if (alone.edits.some((edit) => earlier.some((other) => collide(edit, other)))) return false;
  const separate = [...earlier, ...alone.edits];
  const range = [...separate, ...joint.edits].reduce<Range>(
    (hull, { start, end }) => ({ start: Math.min(hull.start, start), end: Math.max(hull.end, end) }),
    { start: source.length, end: 0 },
  );
  const result = (edits: readonly Edit[]): string => applyEdits(source, edits.toSorted(compareEdits), range);
  return result(separate) === result(joint.edits);
}

/**
 * Whether a removal just extends that of the adjacent item. It is then not planned with the earlier ones, which would
 * take quadratic time when a loop removes many items.
 */
function extendsRemoval(editor: Editor, { sequence, requests: [request], edits: [edit, ...more] }: Plan): boolean {
  if (request?.action !== 'remove' || sequence.isOneRun || !edit || more.length > 0) return false;
  const index = indexOf(sequence, request.node);
  const [previous, next] = [sequence.items[index - 1], sequence.items[index + 1]];
  if (!previous || !next || previous.endLine + 1 < request.node.line || request.node.endLine + 1 < next.line)
    return false;
  const [neighbour, ...others] = editor.editsAround(edit);
  const isRemoval =
    neighbour?.end === edit.start && neighbour.text === '' && plans.get(neighbour)?.removed.has(index - 1);
  return isRemoval === true && others.length === 0 && !isRemoved(editor, sequence, next);
}

function isEmptied({ sequence, requests, removed }: Plan): boolean {
  return removed.size === sequence.items.length && requests.every(({ action }) => action === 'remove');
}

/**
 * Makes the edits for a request. Where they depend on earlier ones, as on a comma that both need, those are made anew
 * and their changes become one. Returns the node to remove instead, if the sequence cannot lose its last item.
 */
export function submit(editor: Editor, sequence: Sequence, request: Request): SyntaxNode | undefined {
  if (request.action === 'remove' && isRemoved(editor, sequence, request.node)) return undefined;
  const alone = planOf(sequence, [request]);
  const earlier = extendsRemoval(editor, alone) ? [] : earlierInRun(editor, sequence, request);
  const earlierEdits = earlier.flatMap(({ edits }) => edits);
  const joint =
    earlier.length > 0 ? planOf(sequence, [...earlier.flatMap(({ requests }) => requests), request]) : alone;
  const dependent = isEmptied(joint) ? sequence.dependent : undefined;
  const standsAlone = joint === alone || isIndependent(editor.lines.text, alone, earlierEdits, joint);
  if (dependent || !standsAlone) for (const edit of earlierEdits) editor.retract(edit);
  if (dependent) return dependent;
  const plan = standsAlone ? alone : joint;
  for (const edit of plan.edits) {
    plans.set(edit, plan);
    editor.add(edit);
  }
  return undefined;
}

/** Whether the item is removed and nothing is inserted in its place. */
export function isDeleted(slot: Slot): boolean {
  return slot.isRemoved && slot.before.length + slot.after.length === 0;
}

/** The items that stay and the texts of the new ones, in their final order. */
export function piecesOf(items: readonly SyntaxNode[], slots: readonly Slot[]): (SyntaxNode | string)[] {
  return items.flatMap((node) => {
    const slot = slots.find((candidate) => candidate.node === node);
    return [...(slot?.before ?? []), ...(slot?.isRemoved ? [] : [node]), ...(slot?.after ?? [])];
  });
}

export type DeletedSpan = readonly [first: Slot, last: Slot];

/** The deleted slots, with neighbours joined into one span unless `areApart` says that text between them must stay. */
export function deletedSpansOf(slots: readonly Slot[], areApart: (left: Slot, right: Slot) => boolean): DeletedSpan[] {
  const spans: [Slot, Slot][] = [];
  for (const slot of slots.filter(isDeleted)) {
    const open = spans.at(-1);
    if (open && open[1].index + 1 === slot.index && !areApart(open[1], slot)) open[1] = slot;
    else spans.push([slot, slot]);
  }
  return spans;
}

export function insertion(offset: number, text: string, side: Side, holder?: Range): Edit {
  // At the very edge of the node that holds the sequence, only an owner makes the text a part of that node.
  const isAtEdge = offset === (side === 'before' ? holder?.start : holder?.end);
  return { start: offset, end: offset, text, side, ...(holder && isAtEdge && { owner: holder }) };
}

export function replacement({ start, end }: Range, text = ''): Edit {
  return { start, end, text };
}

/** Memoizes `create` by node, since requests are matched by the identity of their sequence. */
export function onePerNode<Made>(create: (node: SyntaxNode) => Made): (node: SyntaxNode) => Made {
  const made = new WeakMap<SyntaxNode, Made>();
  return (node) => {
    if (!made.has(node)) made.set(node, create(node));
    return made.get(node) as Made;
  };
}
