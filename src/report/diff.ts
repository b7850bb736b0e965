import { MAX_DIFFERING_LINES } from '../runner/text-changes.js';
import { loadLibrary } from '../source/installation.js';
import { type Palette, printable } from './terminal.js';

const CONTEXT_LINES = 3;
const NO_NEWLINE = '\\ No newline at end of file';

interface Hunk {
  readonly oldStart: number;
  readonly oldLines: number;
  readonly newStart: number;
  readonly newLines: number;
  readonly lines: readonly string[];
}

/** A name as git writes it: C-quoted if it must be, and with a tab after it if it holds a space, which patch needs. */
function headerName(name: string): string {
  const octal = (character: string): string =>
    [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  const escaped = name.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, octal);
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(' ') ? `${name}\t` : name;
}

/** Without a `diff --git` line, git apply reads the paths from the working directory and not from the repository's top. */
function header(path: string): string {
  return `--- ${headerName(`a/${path}`)}\n+++ ${headerName(`b/${path}`)}\n`;
}

function wholeFileHunk(before: string, after: string): Hunk {
  const side = (sign: string, text: string): [count: number, lines: string[]] => {
    const lines = text.split('\n').map((line) => sign + line);
    return text.endsWith('\n') || text === ''
      ? [lines.length - 1, lines.slice(0, -1)]
      : [lines.length, [...lines, NO_NEWLINE]];
  };
  const [[oldLines, removed], [newLines, added]] = [side('-', before), side('+', after)];
  return { oldStart: 1, oldLines, newStart: 1, newLines, lines: [...removed, ...added] };
}

function hunks(before: string, after: string): string {
  const { structuredPatch } = loadLibrary<typeof import('diff')>('diff');
  const patch = structuredPatch('', '', before, after, '', '', {
    context: CONTEXT_LINES,
    maxEditLength: MAX_DIFFERING_LINES,
  });
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  const format = ({ oldStart, oldLines, newStart, newLines, lines }: Hunk): string =>
    `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@\n${lines.join('\n')}\n`;
  return (patch?.hunks ?? [wholeFileHunk(before, after)]).map(format).join('');
}

export function textDiff(path: string, before: string, after: string): string {
  return header(path) + hunks(before, after);
}

/** A diff of the very bytes, so that applying it gives what a real run writes, in any encoding. */
export function byteDiff(path: string, before: Buffer, after: Buffer): Buffer {
  const body = hunks(before.toString('latin1'), after.toString('latin1'));
  return Buffer.concat([Buffer.from(header(path)), Buffer.from(body, 'latin1')]);
}

/** One file's diff, for a person at a terminal. */
export function colouredDiff(diff: string, palette: Palette): string {
  const styles: Readonly<Record<string, (text: string) => string>> = {
    '+': palette.green,
    '-': palette.red,
    '@': palette.cyan,
  };
  const paint = (line: string, index: number): string => {
    const shown = printable(line.replace(/\r$/, ''));
    return (index < 2 ? palette.bold : styles[line.charAt(0)])?.(shown) ?? shown;
  };
  return diff.split('\n').map(paint).join('\n');
}
