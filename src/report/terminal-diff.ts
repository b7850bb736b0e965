import type { Range } from '../source/lines.js';
import { type Palette, printable } from './terminal.js';
import { linePairs } from './word-diff.js';

export interface DiffStyle {
  readonly palette: Palette;
  readonly marksWords: boolean;
}

/** The changed words of a hunk's lines, by the index of the line. The ranges do not count the line's sign. */
function changedWordsIn(lines: readonly string[]): Map<number, readonly Range[]> {
  const marks = new Map<number, readonly Range[]>();
  const signs = lines.map((line) => line.charAt(0)).join('');
  // A backslash starts the line "No newline at end of file".
  for (const { index: oldStart, 1: minuses = '', 2: note = '', 3: pluses = '' } of signs.matchAll(/(-+)(\\?)(\+*)/g)) {
    const newStart = oldStart + minuses.length + note.length;
    const textsFrom = (start: number, count: number): string[] =>
      lines.slice(start, start + count).map((line) => line.slice(1));
    for (const pair of linePairs(textsFrom(oldStart, minuses.length), textsFrom(newStart, pluses.length))) {
      marks.set(oldStart + pair.oldIndex, pair.removed);
      marks.set(newStart + pair.newIndex, pair.added);
    }
  }
  return marks;
}

function marked(text: string, ranges: readonly Range[], { inverse }: Palette): string {
  const parts = ranges.map(
    ({ start, end }, index) =>
      printable(text.slice(ranges[index - 1]?.end ?? 0, start)) + inverse(printable(text.slice(start, end))),
  );
  return parts.join('') + printable(text.slice(ranges.at(-1)?.end ?? 0));
}

/** One file's unified diff, for a person at a terminal. */
export function colouredDiff(diff: string, { palette, marksWords }: DiffStyle): string {
  const colours: Readonly<Record<string, (text: string) => string>> = {
    '+': palette.green,
    '-': palette.red,
    '@': palette.cyan,
  };
  const lines = diff.split(/\r?\n/).slice(0, -1);
  const firstHunk = lines.findIndex((line) => line.startsWith('@@'));
  const header = firstHunk < 0 ? lines : lines.slice(0, firstHunk);
  const body = lines.slice(header.length);
  const marks = marksWords ? changedWordsIn(body) : undefined;
  const painted = body.map((line, index) => {
    const sign = line.charAt(0);
    const shown = sign + marked(line.slice(1), marks?.get(index) ?? [], palette);
    return colours[sign]?.(shown) ?? shown;
  });
  return [...header.map((line) => palette.bold(printable(line))), ...painted, ''].join('\n');
}
