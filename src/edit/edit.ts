import MagicString from 'magic-string';
import { lastAtMost, type Range } from '../source/lines.js';

/** New text for a range of the original. An empty range is an insertion. */
export interface Edit extends Range {
  readonly text: string;
  /** Orders insertions at one offset: `before` attaches to the text that follows, `after` to the text that precedes. */
  readonly side?: 'before' | 'after';
  /** The range that an insertion becomes part of, as `!` does of its operand. A new statement has none. */
  readonly owner?: Range;
}

export function isInsertion(edit: Range): boolean {
  return edit.start === edit.end;
}

function rank(edit: Edit): number {
  if (!isInsertion(edit)) return 4;
  if (edit.side === 'after') return edit.owner ? 0 : 1;
  return edit.owner ? 3 : 2;
}

/** Source order. Around one offset, what belongs to an inner range stays closest to it. */
export function compareEdits(a: Edit, b: Edit): number {
  const byOwner = a.owner && b.owner ? b.owner.start - a.owner.start || b.owner.end - a.owner.end : 0;
  return a.start - b.start || rank(a) - rank(b) || byOwner;
}

export function overlaps(a: Range, b: Range): boolean {
  return a.start < b.end && b.start < a.end;
}

export function covers(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Whether the edit's text is part of the range's edited text. */
export function isPartOf(edit: Edit, range: Range): boolean {
  if (!isInsertion(edit)) return covers(range, edit);
  return overlaps(edit, range) || (edit.owner !== undefined && covers(range, edit.owner));
}

/** The text of `range` with the edits made. They are in source order, lie within it and do not overlap. */
export function applyEdits(
  source: string,
  edits: readonly Edit[],
  range: Range = { start: 0, end: source.length },
): string {
  const original = source.slice(range.start, range.end);
  if (edits.length === 0) return original;
  const text = new MagicString(original);
  for (const edit of edits) {
    if (!isInsertion(edit)) text.update(edit.start - range.start, edit.end - range.start, edit.text);
  }
  for (const edit of edits) {
    if (isInsertion(edit)) text.appendLeft(edit.start - range.start, edit.text);
  }
  return text.toString();
}

/** Whether a range overlaps one of the others, or meets it at an end. */
export function touches(range: Range, others: readonly Range[]): boolean {
  return others.some(({ start, end }) => start <= range.end && range.start <= end);
}

/** Like `touches`, for asking about many ranges. */
export function touching(others: readonly Range[]): (range: Range) => boolean {
  const sorted = others.toSorted((first, second) => first.start - second.start);
  let furthest = -1;
  const furthestEnds = sorted.map(({ end }) => (furthest = Math.max(furthest, end)));
  return ({ start, end }) => (furthestEnds[lastAtMost(sorted, end, (other) => other.start)] ?? -1) >= start;
}
