import { Code } from '../../edit/code.js';
import type { Range } from '../../source/lines.js';
import type { Node } from '../node.js';
import { Obstacle } from './fitting.js';
import type { Patcher } from './patch.js';
import { currentText, extentOf, followingText, isTrailingClosure, rangeOf } from './runs.js';
import { separatorOf, type Shape } from './shape.js';
import { inserting, keepingSemicolon, removing, replacing, type Step } from './steps.js';
import { allTerms, type Term } from './term.js';
import { type Capture, nodesOf } from './unify.js';

/** The items of a list in the file that a change concerns, and their neighbours within the match. */
interface Stretch {
  readonly previous: Node | undefined;
  readonly items: readonly Node[];
  /** With the comments that go with a `$$$`. */
  readonly range: Range | undefined;
  readonly next: Node | undefined;
}

function stretchOf({ found }: Patcher, olds: readonly Term[], from: number, to: number): Stretch {
  const placesOf = (terms: readonly Term[]): Capture[] => terms.flatMap((term) => found.places.get(term) ?? []);
  // A pattern's term may lie inside parentheses that the item has to spare.
  const itemOf = (node: Node): Node => (node.parent?.type === 'parenthesized_expression' ? itemOf(node.parent) : node);
  const itemsOf = (terms: readonly Term[]): Node[] => placesOf(terms).flatMap(nodesOf).map(itemOf);
  const middle = olds.slice(from, to);
  return {
    previous: itemsOf(olds.slice(0, from)).at(-1),
    items: itemsOf(middle),
    range: rangeOf(placesOf(middle).flatMap(extentOf).map(itemOf)),
    next: itemsOf(olds.slice(to))[0],
  };
}

function withTrailingComment(statement: Node): Node {
  const { nextSibling } = statement;
  return nextSibling?.isComment && nextSibling.line === statement.endLine ? nextSibling : statement;
}

/** Above its comments, which stay with the statement. */
function topOf(statement: Node): Node {
  let top = statement;
  const isAbove = (node: Node): boolean =>
    node.isComment && node.tree.lines.startsLine(node.start) && node.endLine >= top.line - 1;
  while (top.previousSibling && isAbove(top.previousSibling)) top = top.previousSibling;
  return top;
}

function insertLines(code: Code, { previous, next }: Stretch, isSetApart: boolean): Step[] | undefined {
  const anchor = previous ?? next;
  if (!anchor) return undefined;
  const { lines } = anchor.tree;
  const hasOwnLine = lines.startsLine(anchor.start) || lines.endsLine(withTrailingComment(anchor).end);
  const isEnded = anchor.language === 'java' || (previous?.text ?? currentText(code)).endsWith(';');
  const gap = hasOwnLine ? (isSetApart ? '\n\n' : '\n') : isEnded ? ' ' : '; ';
  if (!previous)
    return [inserting(anchor, (isSetApart ? topOf(anchor) : anchor).start, new Code([code, gap]), 'before')];
  const ended = hasOwnLine ? code : keepingSemicolon(code, previous);
  return [inserting(previous, withTrailingComment(previous).end, new Code([gap, ended]), 'after')];
}

function patchLines(code: Code | undefined, stretch: Stretch, isSetApart: boolean): Step[] | undefined {
  const { items, range } = stretch;
  const [first, last] = [items[0], items.at(-1)];
  if (!first || !last || !range) return range ? undefined : code ? insertLines(code, stretch, isSetApart) : [];
  return code ? [replacing(first, range, keepingSemicolon(code, last))] : items.map(removing);
}

function patchCommas(code: Code | undefined, { previous, items, range, next }: Stretch): Step[] | undefined {
  const [first] = items;
  if (items.some(isTrailingClosure) || isTrailingClosure(previous)) return undefined;
  const following = isTrailingClosure(next) ? undefined : next;
  if (first && range) {
    if (code) return [replacing(first, range, code)];
    if (following) return [replacing(first, { start: range.start, end: following.start }, '')];
    return previous && [replacing(first, { start: previous.end, end: range.end }, '')];
  }
  const anchor = previous ?? following;
  if (!code || !anchor?.parent) return code ? undefined : [];
  const hasOwnLines = anchor.parent.namedChildren.slice(-2).every(({ start }) => anchor.tree.lines.startsLine(start));
  const gap = hasOwnLines ? ',\n' : ', ';
  return previous
    ? [inserting(anchor.parent, previous.end, new Code([gap, code]), 'after')]
    : [inserting(anchor.parent, anchor.start, new Code([code, gap]), 'before')];
}

/** A comment between items would stay where it is, and so come to describe another. */
function checkNoCommentIsPassed(
  { printer }: Patcher,
  olds: readonly Term[],
  nexts: readonly Term[],
  list: Shape<Node>,
): void {
  const namesIn = (term: Term | undefined): unknown[] =>
    allTerms(term ? [term] : []).map(({ variable }) => variable?.name);
  const isMoved = ({ variable }: Term, index: number): boolean =>
    variable?.name !== undefined &&
    !namesIn(nexts[index]).includes(variable.name) &&
    printer.template.terms.flatMap(namesIn).includes(variable.name);
  if (
    separatorOf(list.kind) === 'comma' &&
    olds.some(isMoved) &&
    list.holder?.children.some(({ isComment }) => isComment)
  ) {
    throw new Obstacle('a comment would no longer stand beside the code that it is about');
  }
}

/** Changes only the items between those that the two lists start and end with. */
export function patchList(
  patcher: Patcher,
  olds: readonly Term[],
  nexts: readonly Term[],
  list: Shape<Node>,
): Step[] | undefined {
  const isKept = (old: Term | undefined, next: Term | undefined): boolean =>
    !!old && !!next && patcher.isKept(old, next);
  const shortest = Math.min(olds.length, nexts.length);
  let [head, tail] = [0, 0];
  while (head < shortest && isKept(olds[head], nexts[head])) head++;
  while (head + tail < shortest && isKept(olds.at(-1 - tail), nexts.at(-1 - tail))) tail++;
  const [before, after] = [olds.slice(head, olds.length - tail), nexts.slice(head, nexts.length - tail)];

  const pairwise = patcher.patchEach(before, after);
  if (pairwise) checkNoCommentIsPassed(patcher, before, after, list);
  if (pairwise || !list.holder) return pairwise;

  const { printer } = patcher;
  const written = after.filter((term) => !printer.isEmpty(term));
  if (written.some(({ node }) => isTrailingClosure(node))) return undefined;
  const stretch = stretchOf(patcher, olds, head, olds.length - tail);
  const range = rangeOf(written.flatMap((term) => term.range ?? []));
  const end = stretch.range?.end ?? (stretch.previous && withTrailingComment(stretch.previous).end);
  const isOfLines = separatorOf(list.kind) === 'line';
  const code = range && printer.range(range, end === undefined ? ' ' : followingText(list.holder, end));
  if (!isOfLines) return list.kind === 'enum_body' ? undefined : patchCommas(code, stretch);
  const isSetApart = written.some(({ kind }) => /^(?!variable_|import_)\w+_declaration$/.test(kind));
  return patchLines(code, stretch, isSetApart);
}
