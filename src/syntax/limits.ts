import { SourceError } from '../source/errors.js';
import { Lines, type Range, rangesBetween } from '../source/lines.js';
import type { Language } from './language.js';
import { commentsAndStrings } from './lexer.js';

/** A tree takes some fifty times the memory of its text, and WebAssembly has 2 GB. */
export const MAX_FILE_BYTES = 10 * 1024 * 1024;
/** Analyses recurse once for each level of brackets. */
export const MAX_NESTING = 500;

export function checkSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  const megabytes = (size: number): string => `${Math.ceil((size / 1024 / 1024) * 10) / 10} MB`;
  throw new SourceError(
    `is too large: ${megabytes(bytes)}, and the size limit is ${megabytes(MAX_FILE_BYTES)}; leave it out with --ignore-pattern`,
  );
}

function firstTooDeep(source: string, code: readonly Range[]): number | undefined {
  let depth = 0;
  for (const { start, end } of code) {
    for (let offset = start; offset < end; offset++) {
      const character = source.charCodeAt(offset);
      if (character === 0x28 || character === 0x5b || character === 0x7b) {
        if (++depth > MAX_NESTING) return offset;
      } else if ((character === 0x29 || character === 0x5d || character === 0x7d) && depth > 0) depth--;
    }
  }
  return undefined;
}

/** `parts` are those that will be parsed, if not the whole text is. */
export function checkNesting(source: string, language: Language, parts?: readonly Range[]): void {
  // Counting every bracket is quick, and clears nearly all files before strings and comments need telling apart.
  if (firstTooDeep(source, parts ?? [{ start: 0, end: source.length }]) === undefined) return;
  const offset = firstTooDeep(source, rangesBetween(commentsAndStrings(source, language), source.length));
  if (offset === undefined) return;
  const { line, column } = new Lines(source).positionAt(offset);
  throw new SourceError(`brackets are nested deeper than the nesting limit of ${MAX_NESTING} levels`, line, column);
}
