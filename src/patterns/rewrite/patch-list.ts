import type { Code } from '../../edit/code.js';
import { covers } from '../../edit/edit.js';
import type { Range } from '../../source/lines.js';
import type { EditableNode } from '../editable-node.js';
import { type Capture, nodesOf } from '../match/unify.js';
import { separatorOf, type Shape } from '../parse/shape.js';
import { allTerms, type Term } from '../parse/term.js';
import { Obstacle } from './fitting.js';
import type { Patcher } from './patch.js';
import { extentOf, followingText, isTrailingClosure, rangeOf } from './runs.js';
import { adding, keepingSemicolon, removing, replacing, type Step } from './steps.js';

/** The items of a list in the file that the rewrite changes, and their neighbours within the match. */
interface ChangedItems {
  readonly previous: EditableNode | undefined;
  readonly items: readonly EditableNode[];
  /** With the comments that go with a `$$$`. */
  readonly range: Range | undefined;
  readonly next: EditableNode | undefined;
}

function changedItemsOf({ match }: Patcher, olds: readonly Term[], from: number, to: number): ChangedItems {
  const placesOf = (terms: readonly Term[]): Capture[] => terms.flatMap((term) => match.places.get(term) ?? []);
  // A term may have matched inside redundant parentheses, which are part of the item.
  const itemOf = (node: EditableNode): EditableNode =>
    node.parent?.type === 'parenthesized_expression' ? itemOf(node.parent) : node;
  const itemsOf = (terms: readonly Term[]): EditableNode[] => placesOf(terms).flatMap(nodesOf).map(itemOf);
  const middle = olds.slice(from, to);
  return {
    previous: itemsOf(olds.slice(0, from)).at(-1),
    items: itemsOf(middle),
    range: rangeOf(placesOf(middle).flatMap(extentOf).map(itemOf)),
    next: itemsOf(olds.slice(to))[0],
  };
}

function stepsFor(code: Code | undefined, { previous, items, range, next }: ChangedItems): Step[] | undefined {
  const [first, last] = [items[0], items.at(-1)];
  if (first && last && range)
    return code ? [replacing(first, range, keepingSemicolon(code, last))] : items.map(removing);
  if (range || !code) return range ? undefined : [];
  if (previous) return [adding(previous, code, (added) => previous.insertAfter(added))];
  return next && [adding(next, code, (added) => next.insertBefore(added))];
}

/** Throws an `Obstacle` if items move past a comment, which would then describe a different item. */
function checkNoCommentIsPassed(
  patcher: Patcher,
  olds: readonly Term[],
  nexts: readonly Term[],
  list: Shape<EditableNode>,
): void {
  const isMoved = (old: Term, index: number): boolean => {
    const holds = (next: Term | undefined): boolean =>
      allTerms(next ? [next] : []).some((part) => patcher.isKept(old, part));
    return !holds(nexts[index]) && nexts.some(holds);
  };
  if (!list.holder?.children.some(({ isComment }) => isComment) || !olds.some(isMoved)) return;
  const extents = olds
    .flatMap((old) => patcher.match.places.get(old) ?? [])
    .flatMap((place) => rangeOf(extentOf(place)) ?? []);
  const span = separatorOf(list.kind) === 'comma' ? list.holder : rangeOf(extents);
  const isLoose = (child: EditableNode): boolean => child.isComment && !extents.some((extent) => covers(extent, child));
  if (list.holder.children.some((child) => span && covers(span, child) && isLoose(child))) {
    throw new Obstacle('a comment would no longer stand beside the code that it is about');
  }
}

/** Edits only the items between the common prefix and the common suffix of the two lists. */
export function patchList(
  patcher: Patcher,
  olds: readonly Term[],
  nexts: readonly Term[],
  list: Shape<EditableNode>,
): Step[] | undefined {
  const isKept = (old: Term | undefined, next: Term | undefined): boolean =>
    !!old && !!next && patcher.isKept(old, next);
  const shortest = Math.min(olds.length, nexts.length);
  let [head, tail] = [0, 0];
  while (head < shortest && isKept(olds[head], nexts[head])) head++;
  while (head + tail < shortest && isKept(olds.at(-1 - tail), nexts.at(-1 - tail))) tail++;
  const [before, after] = [olds.slice(head, olds.length - tail), nexts.slice(head, nexts.length - tail)];

  checkNoCommentIsPassed(patcher, before, after, list);
  const pairwise = patcher.patchEach(before, after);
  if (pairwise || !list.holder || list.kind === 'enum_body') return pairwise;

  const { printer } = patcher;
  const written = after.filter((term) => !printer.isEmpty(term));
  const changed = changedItemsOf(patcher, olds, head, olds.length - tail);
  const neighbour = changed.range ? undefined : (changed.previous ?? changed.next);
  if ([neighbour, ...changed.items, ...written.map(({ node }) => node)].some(isTrailingClosure)) return undefined;
  const range = rangeOf(written.flatMap((term) => term.range ?? []));
  const following = changed.range ? followingText(list.holder, changed.range.end) : '\n';
  return stepsFor(range && printer.range(range, following), changed);
}
