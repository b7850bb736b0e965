import type { ChangeObject } from 'diff';
import { addTo } from '../source/groups.js';
import { loadLibrary } from '../source/installation.js';
import { commonEnds } from '../source/line-diff.js';
import type { Range } from '../source/lines.js';

/** A removed line and the added line that it became, by their indexes, with the ranges of each that differ. */
export interface LinePair {
  readonly oldIndex: number;
  readonly newIndex: number;
  readonly removed: readonly Range[];
  readonly added: readonly Range[];
}

type Words = readonly string[];
type Indexes = readonly [oldIndex: number, newIndex: number];

/** A name, a run of spaces after the indentation, a line end or one other character. */
const WORD = /[\p{L}\p{M}\p{N}_$]+|(?<=\S)[ \t]+|\r\n|[^]/gu;
/** Lines that share less of their text are not versions of each other, and marks in them would be noise. */
const LEAST_SIMILARITY = 0.2;
/** Pairing compares every removed line with every added one. Past this many comparisons, lines pair by position. */
const MOST_COMPARISONS = 10_000;
/** Past this many different words, a line gets no marks. */
const MOST_CHANGED_WORDS = 200;

function isBlank(text: string): boolean {
  return text.trim() === '';
}

/** For each word, how many characters of the line it makes up. */
function weightsOf(words: Words): Map<string, number> {
  const weights = new Map<string, number>();
  for (const word of words) if (!isBlank(word)) addTo(weights, word, word.length);
  return weights;
}

/** The share of the text that both lines have, from 0 to 1; 0 if it is too small to count. */
function similarity(old: ReadonlyMap<string, number>, next: ReadonlyMap<string, number>): number {
  let [shared, total] = [0, 0];
  for (const [word, weight] of old) shared += Math.min(weight, next.get(word) ?? 0);
  for (const weight of [...old.values(), ...next.values()]) total += weight;
  const share = total === 0 ? 1 : (2 * shared) / total;
  return share < LEAST_SIMILARITY ? 0 : share;
}

/** The pairs, in order on both sides, whose similarities have the highest sum. */
function similarLines(removed: readonly Words[], added: readonly Words[]): Indexes[] {
  const [old, next] = [removed.map(weightsOf), added.map(weightsOf)];
  const scoreOf = (i: number, j: number): number => (old[i] && next[j] ? similarity(old[i], next[j]) : 0);
  if (old.length * next.length > MOST_COMPARISONS) {
    return [...old.keys()].filter((index) => scoreOf(index, index) > 0).map((index) => [index, index]);
  }
  const sums = old.map(() => new Float64Array(next.length));
  const bestFrom = (i: number, j: number): number => sums[i]?.[j] ?? 0;
  for (const [i, row] of [...sums.entries()].reverse()) {
    for (let j = next.length - 1; j >= 0; j--) {
      row[j] = Math.max(scoreOf(i, j) + bestFrom(i + 1, j + 1), bestFrom(i + 1, j), bestFrom(i, j + 1));
    }
  }
  const pairs: Indexes[] = [];
  for (let i = 0, j = 0; bestFrom(i, j) > 0;) {
    if (bestFrom(i, j) === bestFrom(i + 1, j)) i++;
    else if (bestFrom(i, j) === bestFrom(i, j + 1)) j++;
    else pairs.push([i++, j++]);
  }
  return pairs;
}

/** The ranges of the runs that only this side has. Those with only spaces or a dot between them are joined. */
function rangesOf(runs: readonly ChangeObject<string[]>[], start: number): Range[] {
  const ranges: Range[] = [];
  let offset = start;
  let joinedStart: number | undefined;
  for (const { value, added, removed } of runs) {
    const text = value.join('');
    if (added || removed) {
      if (joinedStart !== undefined) ranges.pop();
      joinedStart ??= offset;
      ranges.push({ start: joinedStart, end: offset + text.length });
    } else if (!isBlank(text) && text !== '.') {
      joinedStart = undefined;
    }
    offset += text.length;
  }
  return ranges;
}

function changedWords(old: Words, next: Words): Pick<LinePair, 'removed' | 'added'> {
  const { diffArrays } = loadLibrary<typeof import('diff')>('diff');
  // The common end is set aside, or the diff would match the dots of a qualified name from the left.
  const [head, tail] = commonEnds(old, next);
  const middleOf = (words: Words): string[] => words.slice(head, words.length - tail);
  const start = old.slice(0, head).join('').length;
  const runs = diffArrays(middleOf(old), middleOf(next), { maxEditLength: MOST_CHANGED_WORDS }) ?? [];
  return {
    removed: rangesOf(
      runs.filter(({ added }) => !added),
      start,
    ),
    added: rangesOf(
      runs.filter(({ removed }) => !removed),
      start,
    ),
  };
}

/** Which of the removed lines became which of the added lines, and how. A line that is in no pair changed as a whole. */
export function linePairs(removed: readonly string[], added: readonly string[]): LinePair[] {
  const wordsOf = (line: string): Words => line.match(WORD) ?? [];
  const [old, next] = [removed.map(wordsOf), added.map(wordsOf)];
  return similarLines(old, next).map(([oldIndex, newIndex]) => ({
    oldIndex,
    newIndex,
    ...changedWords(old[oldIndex] ?? [], next[newIndex] ?? []),
  }));
}
