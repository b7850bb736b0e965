import { type IndexComment, keyOf } from '../facts.js';
import type { Planner } from './edits.js';
import type { Filling } from './fillings.js';
import type { Move } from './list.js';

function commentsIn({ slots }: Filling): (readonly [number, IndexComment])[] {
  return slots.flatMap((slot, position) => (slot?.item.comment ? [[position, slot.item.comment] as const] : []));
}

/** The comments of the items by position, if each has its own and they all count from 0 or all from 1. */
export function indexCommentsOf(filling: Filling): Map<number, IndexComment> {
  const comments = commentsIn(filling);
  const bases = comments.length > 1 ? [0, 1] : [0];
  return new Map(
    bases.some((base) => comments.every(([position, { value }]) => value === position + base)) ? comments : [],
  );
}

export function renumberComments(planner: Planner, filling: Filling, move: Move): void {
  const firstMoved = move.by > 0 ? move.position : move.position + 1;
  const comments = commentsIn(filling);
  for (const [rank, [position, { location, value }]] of comments.entries()) {
    const isShared = [comments[rank - 1], comments[rank + 1]].some(
      (other) => other && keyOf(other[1].location) === keyOf(location),
    );
    if (isShared && position >= move.position && [0, 1].includes(value - position))
      planner.remark(location, 'has other items on this line now; check the number in its comment');
  }
  for (const [position, { location, value }] of indexCommentsOf(filling)) {
    if (position >= firstMoved && !location.isIgnored)
      planner.edit({ kind: 'comment', location, value: value + move.by });
  }
}
