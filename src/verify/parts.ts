/** Parsing takes most of the time of checking a few members, so the bodies of the other methods are left out. */

import { covers, touches } from '../edit/edit.js';
import type { TextMap } from '../edit/text-map.js';
import { type Range, rangesBetween } from '../source/lines.js';
import { blankCommentsAndStrings } from '../syntax/lexer.js';

const CLASS_HEADER = /\b(?:class|interface)\s+([\w$]+)[^=()]*$/;
const METHOD_HEADER = /^[^=]*?([\w$]+)\s*\([^()=]*\)\s*(?:throws\s[\w$.,\s]+)?$/;
const LONGEST_HEADER = 1000;

interface MethodBody extends Range {
  /** With its header and braces. */
  readonly method: Range;
}

/** The insides of the plainly written methods of a Java file's classes and their member classes. */
function methodBodiesIn(source: string): MethodBody[] {
  const code = blankCommentsAndStrings(source, 'java');
  const bodies: MethodBody[] = [];
  const open: { readonly className?: string | undefined; readonly starts?: readonly [method: number, body: number] }[] =
    [];
  let headerStart = 0;
  for (const { 0: mark, index } of code.matchAll(/[{};]/g)) {
    if (mark === '{') {
      const owner = open.at(-1)?.className;
      const text = open.length === 0 || owner ? code.slice(headerStart, index).trim() : '';
      const header = text.length > LONGEST_HEADER ? '' : text;
      const name = owner && !/\brecord\s/.test(header) ? METHOD_HEADER.exec(header)?.[1] : undefined;
      // Constructors stay, as they assign the final fields.
      open.push(
        name && name !== owner ? { starts: [headerStart, index + 1] } : { className: CLASS_HEADER.exec(header)?.[1] },
      );
    } else if (mark === '}') {
      const starts = open.pop()?.starts;
      if (starts) bodies.push({ start: starts[1], end: index, method: { start: starts[0], end: index + 1 } });
    }
    headerStart = index + 1;
  }
  return open.length === 0 ? bodies : [];
}

function partsWithout(source: string, bodies: readonly Range[]): Range[] {
  return rangesBetween(
    bodies.filter(({ start, end }) => start < end),
    source.length,
  );
}

/** The ranges of a Java file that a check of the members around these places needs. */
export function partsAround(source: string, places: readonly Range[]): Range[] {
  const others = methodBodiesIn(source).filter(({ method }) => !touches(method, places));
  return partsWithout(source, others);
}

/** The ranges of a Java file that a check of these edits needs; undefined unless all of them lie in methods. */
function rangesAround(source: string, edits: readonly Range[]): Range[] | undefined {
  const bodies = methodBodiesIn(source);
  const edited = new Set(edits.map((edit) => bodies.find((body) => covers(body, edit))));
  if (edited.has(undefined)) return undefined;
  return partsWithout(
    source,
    bodies.filter((body) => !edited.has(body)),
  );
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
