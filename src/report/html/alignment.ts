import type { LineChange } from '../../source/line-diff.js';
import type { Range } from '../../source/lines.js';
import { CONTEXT_LINES } from '../diff.js';
import { linePairs } from '../word-diff.js';

/** The lines that stand side by side in one row, by their indexes. */
export interface AlignedRow {
  readonly oldIndex: number | undefined;
  readonly newIndex: number | undefined;
  readonly isChange: boolean;
  /** The changed words of the old line. Undefined unless it became one of the new lines. */
  readonly removed?: readonly Range[] | undefined;
  /** The same for the new line. */
  readonly added?: readonly Range[] | undefined;
}

/** Every line of both texts. Within a change, a line stands beside the one that it became. */
export function alignedRows(
  old: readonly string[],
  next: readonly string[],
  changes: readonly LineChange[],
): AlignedRow[] {
  const rows: AlignedRow[] = [];
  let [atOld, atNew] = [0, 0];
  function addUpTo(oldEnd: number, newEnd: number, about: Omit<AlignedRow, 'oldIndex' | 'newIndex'>): void {
    while (atOld < oldEnd || atNew < newEnd) {
      const oldIndex = atOld < oldEnd ? atOld++ : undefined;
      const newIndex = atNew < newEnd ? atNew++ : undefined;
      rows.push({ oldIndex, newIndex, ...about });
    }
  }
  for (const { oldStart, oldEnd, newStart, newEnd } of changes) {
    addUpTo(oldStart, newStart, { isChange: false });
    for (const pair of linePairs(old.slice(oldStart, oldEnd), next.slice(newStart, newEnd))) {
      addUpTo(oldStart + pair.oldIndex, newStart + pair.newIndex, { isChange: true });
      addUpTo(atOld + 1, atNew + 1, { isChange: true, removed: pair.removed, added: pair.added });
    }
    addUpTo(oldEnd, newEnd, { isChange: true });
  }
  addUpTo(old.length, next.length, { isChange: false });
  return rows;
}

/** Marks the words of lines that also changed their place within a hunk, as a renamed import does in a sorted list. */
export function withMovedLines(
  hunk: readonly AlignedRow[],
  old: readonly string[],
  next: readonly string[],
): AlignedRow[] {
  const unpaired = hunk.filter(({ isChange, removed }) => isChange && !removed);
  const oldIndexes = unpaired.flatMap(({ oldIndex }) => oldIndex ?? []);
  const newIndexes = unpaired.flatMap(({ newIndex }) => newIndex ?? []);
  const pairs = linePairs(
    oldIndexes.map((index) => old[index] ?? ''),
    newIndexes.map((index) => next[index] ?? ''),
  );
  const removed = new Map(pairs.map((pair) => [oldIndexes[pair.oldIndex], pair.removed]));
  const added = new Map(pairs.map((pair) => [newIndexes[pair.newIndex], pair.added]));
  return hunk.map((row) => ({ removed: removed.get(row.oldIndex), added: added.get(row.newIndex), ...row }));
}

/** The wanted rows with their context. Those whose context would touch are in one group. */
export function withContext<Row>(rows: readonly Row[], isWanted: (row: Row) => boolean): Row[][] {
  const ranges: { start: number; end: number }[] = [];
  for (const [index, row] of rows.entries()) {
    if (!isWanted(row)) continue;
    const [start, end] = [Math.max(0, index - CONTEXT_LINES), index + 1 + CONTEXT_LINES];
    const last = ranges.at(-1);
    if (last && start <= last.end) last.end = end;
    else ranges.push({ start, end });
  }
  return ranges.map(({ start, end }) => rows.slice(start, end));
}
