/** Which parts of a Java file a check needs parsed. */

import type { TextMap } from '../edit/text-map.js';
import type { Range } from '../source/lines.js';
import { MethodBodies } from '../syntax/method-bodies.js';

/** For a check of the members around these places. */
export function partsAround(source: string, places: readonly Range[]): Range[] {
  const bodies = new MethodBodies(source);
  return bodies.partsWith(bodies.touching(places));
}

/** For a check of these edits; undefined unless all of them lie in methods. */
function rangesAround(source: string, edits: readonly Range[]): Range[] | undefined {
  const bodies = new MethodBodies(source);
  const edited = edits.map((edit) => bodies.around(edit));
  return edited.every((body) => body !== undefined) ? bodies.partsWith(new Set(edited)) : undefined;
}

/** The parts of both versions of a Java file; undefined where the whole texts are needed. */
export function partsToParse(
  oldText: string,
  newText: string,
  map: TextMap,
): { before: Range[]; after: Range[] } | undefined {
  const written = map.filter(({ kind }) => kind === 'new');
  const after = rangesAround(
    newText,
    written.map(({ at, length }) => ({ start: at, end: at + length })),
  );
  // A copy has no white space in it, and may come from another method.
  const origins = map.filter(({ kind, from }) => kind === 'new' || !/\s/.test(oldText.slice(from.start, from.end)));
  const before =
    after &&
    rangesAround(
      oldText,
      origins.map(({ from }) => from),
    );
  return before && { before, after };
}
