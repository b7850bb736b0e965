import { type IndexComment, keyOf } from '../facts.js';
import type { Planner } from './edits.js';
import type { Filling } from './fillings.js';
import type { Move } from './list.js';

/** The comments of the items by position, if they all count them from 0 or all from 1. A line's comment is its first item's. */
export function indexCommentsOf({ slots }: Filling): Map<number, IndexComment> {
  const seen = new Set<string>();
  const comments = slots.flatMap((slot, position) => {
    const comment = slot?.item.comment;
    if (!comment || seen.has(keyOf(comment.location))) return [];
    seen.add(keyOf(comment.location));
    return [[position, comment] as const];
  });
  const bases = comments.length > 1 ? [0, 1] : [0];
  return new Map(
    bases.some((base) => comments.every(([position, { value }]) => value === position + base)) ? comments : [],
  );
}

export function renumberComments(planner: Planner, filling: Filling, move: Move): void {
  const firstMoved = move.by > 0 ? move.position : move.position + 1;
  for (const [position, { location, value }] of indexCommentsOf(filling)) {
    if (position >= firstMoved && !location.isIgnored)
      planner.edit({ kind: 'comment', location, value: value + move.by });
  }
}
