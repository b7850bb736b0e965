import type { EditableNode } from '../editable-node.js';
import { ANNOTATION_ARGUMENTS, isNamedItem, isUnnamedValue, PAIR } from '../match/named-items.js';
import { nodesOf } from '../match/unify.js';
import type { Shape } from '../parse/shape.js';
import type { Term } from '../parse/term.js';
import type { Patcher } from './patch.js';
import { isTrailingClosure } from './runs.js';
import { adding, removing, type Step } from './steps.js';

/**
 * Whether an annotation's value would gain or lose its `value =`, or get a neighbour while it has none. The list is then
 * written anew.
 */
export function respellsValue(
  patcher: Patcher,
  olds: readonly Term[],
  nexts: readonly Term[],
  { kind, parts: [first] }: Shape<EditableNode>,
): boolean {
  if (kind !== ANNOTATION_ARGUMENTS || !first) return false;
  const [[old, otherOld], [next, otherNext]] = [olds, nexts].map((terms) =>
    terms.filter((term) => !patcher.printer.isEmpty(term)),
  ) as [Term[], Term[]];
  if (first.kind !== PAIR && otherNext) return true;
  const isWrittenOtherwise = old && !otherOld && !old.variable?.isRest && isNamedItem(old) !== (first.kind === PAIR);
  const isValueInPair = isWrittenOtherwise && patcher.shapeAt(old) !== first && !isUnnamedValue(first.nodes[0]);
  return Boolean(isValueInPair && next && (otherNext || isNamedItem(next) || next.variable?.isRest));
}

/** Removes from `terms` the first that passes the test, and gives it. */
function take(terms: Term[], test: (term: Term) => boolean): Term | undefined {
  const index = terms.findIndex(test);
  return index < 0 ? undefined : terms.splice(index, 1)[0];
}

/** Edits a list whose named items stand in another order than the pattern's. Each stays where the file has it. */
export function patchReordered(
  patcher: Patcher,
  olds: readonly Term[],
  nexts: readonly Term[],
  list: Shape<EditableNode>,
): Step[] | undefined {
  const { printer } = patcher;
  const unnamed = (terms: readonly Term[]): Term[] => terms.filter((term) => !isNamedItem(term));
  const steps = patcher.patchEach(unnamed(olds), unnamed(nexts));
  if (!steps) return undefined;

  const [dropped, added] = [olds.filter(isNamedItem), nexts.filter(isNamedItem)];
  const sharesPart = (old: Term, next: Term, index: number): boolean => {
    const [own, other] = [old.parts.at(index), next.parts.at(index)];
    return !!own && !!other && patcher.isKept(own, other);
  };
  // An item becomes the one with its name, else the one with its value, else any.
  const likenesses: ((old: Term, next: Term) => boolean)[] = [
    (old, next) => sharesPart(old, next, 0),
    (old, next) => sharesPart(old, next, -1),
    () => true,
  ];
  for (const isLike of likenesses) {
    for (const old of [...dropped]) {
      const next = take(added, (candidate) => isLike(old, candidate));
      if (!next) continue;
      take(dropped, (term) => term === old);
      const own = patcher.patch(old, next);
      if (!own) return undefined;
      steps.push(...own);
    }
  }

  const removals = dropped.flatMap((old) => nodesOf(patcher.match.places.get(old) ?? { shapes: [] })).map(removing);
  const last = list.parts.flatMap(({ nodes }) => nodes).findLast((node) => !isTrailingClosure(node));
  const additions = added.flatMap(({ range }) => {
    const code = range && printer.range(range);
    return code && last ? adding(last, code, (item) => last.insertAfter(item)) : [];
  });
  return [...steps, ...removals, ...additions];
}
