import { type LineChange, lineChanges, linesOf } from '../source/line-diff.js';
import { type Palette, printable } from './terminal.js';

const CONTEXT_LINES = 3;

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

/** Changes whose context lines would touch share a hunk. */
function grouped(changes: readonly LineChange[]): LineChange[][] {
  const groups: LineChange[][] = [];
  for (const change of changes) {
    const group = groups.at(-1);
    if (group && change.oldStart - (group.at(-1)?.oldEnd ?? 0) <= 2 * CONTEXT_LINES) group.push(change);
    else groups.push([change]);
  }
  return groups;
}

function signed(sign: string, lines: readonly string[]): string {
  return lines.map((line) => sign + line + (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n')).join('');
}

function hunk(changes: readonly LineChange[], old: readonly string[], next: readonly string[]): string {
  const [first, last] = [changes[0], changes.at(-1)] as [LineChange, LineChange];
  const [above, below] = [Math.min(CONTEXT_LINES, first.oldStart), Math.min(CONTEXT_LINES, old.length - last.oldEnd)];
  const range = (start: number, end: number): string => {
    const count = above + end - start + below;
    return `${start - above + Math.min(count, 1)},${count}`;
  };
  const body = changes.map(
    ({ oldStart, oldEnd, newStart, newEnd }, index) =>
      signed('-', old.slice(oldStart, oldEnd)) +
      signed('+', next.slice(newStart, newEnd)) +
      signed(' ', old.slice(oldEnd, changes[index + 1]?.oldStart ?? oldEnd + below)),
  );
  const head = `@@ -${range(first.oldStart, last.oldEnd)} +${range(first.newStart, last.newEnd)} @@\n`;
  return head + signed(' ', old.slice(first.oldStart - above, first.oldStart)) + body.join('');
}

function hunks(before: string, after: string): string {
  const [old, next] = [linesOf(before), linesOf(after)];
  return grouped(lineChanges(old, next))
    .map((changes) => hunk(changes, old, next))
    .join('');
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
