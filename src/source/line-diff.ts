import { loadLibrary } from './installation.js';

/** The old lines from `oldStart` up to `oldEnd` became the new ones from `newStart` up to `newEnd`. All count from 0. */
export interface LineChange {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/**
 * The diff takes quadratic time in the number of moved lines. Past this many, all lines between the first and the last
 * difference count as changed.
 */
const MOST_MOVED_LINES = 3000;

/** Lines as git sees them, each with its line end. */
export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** The numbers of the lines that the other side has too. Only those can match, and rewritten lines are rarely among them. */
function sharedLines(lines: readonly string[], others: readonly string[], from: number, tail: number): number[] {
  const present = new Set(others.slice(from, others.length - tail));
  return [...lines.keys()].slice(from, lines.length - tail).filter((index) => present.has(lines[index] as string));
}

/** The lengths of the common prefix and of the common suffix, which do not overlap. */
export function commonEnds(
  old: string | readonly string[],
  next: string | readonly string[],
): [head: number, tail: number] {
  const shorter = Math.min(old.length, next.length);
  let head = 0;
  while (head < shorter && old[head] === next[head]) head++;
  let tail = 0;
  while (tail < shorter - head && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  return [head, tail];
}

export function lineChanges(old: readonly string[], next: readonly string[]): LineChange[] {
  const [head, tail] = commonEnds(old, next);
  const changes: LineChange[] = [];
  let [oldStart, newStart] = [head, head];
  const matchAt = (oldEnd: number, newEnd: number): void => {
    if (oldEnd > oldStart || newEnd > newStart) changes.push({ oldStart, oldEnd, newStart, newEnd });
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  };
  const [inOld, inNext] = [sharedLines(old, next, head, tail), sharedLines(next, old, head, tail)];
  const runs = loadLibrary<typeof import('diff')>('diff').diffArrays(
    inOld.map((index) => old[index]),
    inNext.map((index) => next[index]),
    { maxEditLength: MOST_MOVED_LINES },
  );
  let [atOld, atNext] = [0, 0];
  for (const { added, removed, count } of runs ?? []) {
    if (added) atNext += count;
    else if (removed) atOld += count;
    else for (let left = count; left > 0; left--) matchAt(inOld[atOld++] as number, inNext[atNext++] as number);
  }
  matchAt(old.length - tail, next.length - tail);
  return changes;
}
