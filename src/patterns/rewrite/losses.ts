import { covers, type Edit, isPartOf, overlaps } from '../../edit/edit.js';
import type { Range } from '../../source/lines.js';
import type { EditableNode } from '../editable-node.js';
import { briefly } from '../match/constraints.js';
import type { PatternMatch } from '../match/search.js';
import { Obstacle, OVERLAP } from './fitting.js';
import { extentOf, rangeOf } from './runs.js';
import type { Step } from './steps.js';

/** What is left of a range without the others. */
function gapsIn(range: Range, others: readonly Range[]): Range[] {
  const gaps: Range[] = [];
  let start = range.start;
  for (const other of [...others.toSorted((a, b) => a.start - b.start), { start: range.end, end: range.end }]) {
    if (other.start > start && start < range.end) gaps.push({ start, end: Math.min(other.start, range.end) });
    start = Math.max(start, other.end);
  }
  return gaps;
}

function commentsIn({ start, end }: Range, near: EditableNode): EditableNode[] {
  return [...near.tree.source.slice(start, end).matchAll(/\/[/*]/g)]
    .map(({ index }) => near.nodeAt({ start: start + index, end: start + index + 2 }))
    .filter(({ isComment }) => isComment);
}

/** The modifiers, annotations and clauses of a match that its pattern says nothing of. */
function unmentionedIn({ places }: PatternMatch): EditableNode[] {
  const placed = [...places].flatMap(([term, { shapes }]) => (term.variable ? [] : shapes));
  return placed
    .flatMap(({ extras }) => extras.filter((extra) => !placed.includes(extra)))
    .flatMap(({ nodes }) => nodes);
}

/**
 * Throws an `Obstacle` if an earlier rewrite has edited the match outside its captures. In `!!!a`, for example, two
 * matches of `!!$X` share an operator.
 */
export function checkStillMatches(match: PatternMatch, steps: readonly Step[]): void {
  const { editor, tree } = match.nodes[0];
  if (match.terms.length === 0) return;
  const captured = [...match.places].flatMap(([term, place]) => (term.variable && rangeOf(extentOf(place))) ?? []);
  const free = [...captured, ...unmentionedIn(match)];
  const isInTheWay = (edit: Edit, gap: Range): boolean => {
    if (free.some((range) => isPartOf(edit, range))) return false;
    const touched = tree.source.slice(Math.max(edit.start, gap.start), Math.min(edit.end, gap.end));
    return /\S/.test(touched) || steps.some((step) => overlaps(edit, step));
  };
  if (gapsIn(match, free).some((gap) => editor.editsAround(gap).some((edit) => isInTheWay(edit, gap)))) {
    throw new Obstacle(OVERLAP);
  }
}

/** Throws an `Obstacle` if the steps would drop a comment, or something that the pattern does not mention. */
export function checkNothingIsLost(match: PatternMatch, steps: readonly Step[]): void {
  const pieces = steps.flatMap((step) => (step.kind === 'remove' ? [] : step.code.pieces));
  const written = pieces.filter((piece) => typeof piece === 'string').join('');
  const carried = pieces.flatMap((piece) => (typeof piece === 'string' ? [] : (rangeOf(piece) ?? [])));
  const gaps = steps.flatMap((step) => gapsIn(step, carried));
  const squeezed = (text: string): string => text.replace(/\s+/g, ' ');
  const isLost = (node: EditableNode): boolean => !squeezed(written).includes(squeezed(node.text));

  const comment = gaps.flatMap((gap) => commentsIn(gap, match.nodes[0])).find(isLost);
  if (comment) throw new Obstacle(`the comment on line ${comment.line} would be lost`);
  const isRemoved = (node: EditableNode): boolean => steps.some((step) => step.kind === 'remove' && covers(step, node));
  const extra = unmentionedIn(match).find(
    (node) => gaps.some((gap) => covers(gap, node)) && !isRemoved(node) && isLost(node),
  );
  if (extra) throw new Obstacle(`\`${briefly(extra.text)}\`, which the pattern does not mention, would be lost`);
}
