import { keyOf, type Lookalike } from '../facts.js';
import { wordsOf } from '../names.js';
import { namedPosition } from './getters.js';
import type { Renumbering } from './renumbering.js';

/** `COL_AGE` and `COL_TOTAL` */
function shareAffix(a: string, b: string): boolean {
  const [first, second] = [wordsOf(a), wordsOf(b)];
  return first.length > 1 && second.length > 1 && (first[0] === second[0] || first.at(-1) === second.at(-1));
}

/** Reports the numbers that stand for a moved item, going by their names, and do not index the list itself. */
export function warnOfLookalikes({ planner, list, base, moves }: Renumbering): void {
  const constants = list.reads.flatMap(({ index }) => index.constant ?? []);
  const handled = new Set(
    [...constants.map(({ declarator }) => declarator), ...list.reads.map(({ index }) => index.location)].map(keyOf),
  );
  const hasMoved = ({ value, keys, label }: Lookalike): boolean =>
    [...moves].some(([filling, move]) => {
      const position = namedPosition(filling, keys);
      // The columns of JDBC count from 1, whatever the list does.
      if (position !== undefined) return position >= move.position && [0, 1].includes(value - position);
      const isInList = value - base >= move.position && value - base <= filling.slots.length;
      return isInList && constants.some(({ name }) => shareAffix(name, label));
    });
  for (const lookalike of list.lookalikes) {
    const { location, label, value } = lookalike;
    if (handled.has(keyOf(location)) || !hasMoved(lookalike)) continue;
    planner.note(location, `has another item at ${value} now, and ${label} seems to go with it; check it by hand`);
  }
}
