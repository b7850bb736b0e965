import { lastAtMost, type Range } from '../source/lines.js';
import type { Stretch } from './origins.js';

/** Where each part of an edited text came from, in order. The authors are the ids of changes. It is plain data. */
export type TextMap = readonly Stretch<string>[];

export function unedited(length: number): TextMap {
  return [{ at: 0, length, from: { start: 0, end: length }, kind: 'kept' }];
}

/** The part of a stretch that lies in a range of the edited text. */
function clipped(stretch: Stretch<string>, { start, end }: Range): Stretch<string> {
  const at = Math.max(stretch.at, start);
  const length = Math.min(stretch.at + stretch.length, end) - at;
  const origin = stretch.from.start + at - stretch.at;
  const from = stretch.kind === 'new' ? stretch.from : { start: origin, end: origin + length };
  return { ...stretch, at, length, from };
}

/** The stretches that make up a range of the edited text, with the deletions in it and at its ends. */
export function stretchesIn(map: TextMap, range: Range): Stretch<string>[] {
  const first = lastAtMost(map, range.start - 1, ({ at }) => at);
  return map
    .slice(Math.max(0, first), lastAtMost(map, range.end, ({ at }) => at) + 1)
    .map((stretch) => ({ stretch, part: clipped(stretch, range) }))
    .filter(({ stretch, part }) => part.length > 0 || (part.length === 0 && stretch.length === 0))
    .map(({ part }) => part);
}

/** The original offset of a character; for a new one, the start of what it replaces. */
export function originOf(map: TextMap, offset: number): number {
  const stretch = map[lastAtMost(map, offset, ({ at }) => at)];
  if (!stretch) return offset;
  return stretch.from.start + (stretch.kind === 'new' ? 0 : offset - stretch.at);
}

export function hullOf(ranges: readonly Range[]): Range {
  return ranges.reduce((a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }));
}

/** The smallest range of the original text that holds all that a range was made of. */
export function originalRange(map: TextMap, range: Range): Range {
  const parts = stretchesIn(map, range).filter(({ length }) => length > 0);
  const start = originOf(map, range.start);
  return parts.length > 0 ? hullOf(parts.map(({ from }) => from)) : { start, end: start };
}

/** The one stretch that a range is, if it was carried over in one piece. */
export function keptStretch(map: TextMap, range: Range): Stretch<string> | undefined {
  const [only, ...others] = stretchesIn(map, range).filter(({ length }) => length > 0);
  return only?.kind !== 'new' && others.length === 0 ? only : undefined;
}

/** The map of two rounds of edits, of which `later` was made in the result of `earlier`. */
export function composed(earlier: TextMap, later: TextMap): TextMap {
  return later.flatMap((stretch) => {
    if (stretch.kind === 'new') return { ...stretch, from: originalRange(earlier, stretch.from) };
    return stretchesIn(earlier, stretch.from).map((part) => ({
      ...part,
      at: stretch.at + part.at - stretch.from.start,
      kind: part.kind === 'kept' ? stretch.kind : part.kind,
    }));
  });
}
