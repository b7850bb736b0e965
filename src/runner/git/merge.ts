import { SourceError } from '../../source/errors.js';
import { lineChanges, linesOf } from '../../source/line-diff.js';

/** Lines `start` to `end` of the base, counted from 0, became `lines`. */
interface Hunk {
  readonly start: number;
  readonly end: number;
  readonly lines: readonly string[];
}

/** Line ends are left out of all comparisons, since git may convert them between the index and the working copy. */
function bare(line: string): string {
  return line.replace(/\r?\n$/, '');
}

function hunksBetween(base: readonly string[], other: readonly string[]): Hunk[] {
  return lineChanges(base.map(bare), other.map(bare)).flatMap(({ oldStart, oldEnd, newStart, newEnd }) => {
    const lines = other.slice(newStart, newEnd);
    if (lines.length !== oldEnd - oldStart) return { start: oldStart, end: oldEnd, lines };
    // Lines that were replaced one for one are a hunk each, so that a fix is recognised beside another edit.
    return lines.map((line, index) => ({ start: oldStart + index, end: oldStart + index + 1, lines: [line] }));
  });
}

function isSame(a: Hunk, b: Hunk): boolean {
  return a.start === b.start && a.end === b.end && a.lines.map(bare).join('\n') === b.lines.map(bare).join('\n');
}

/** Two insertions at one place collide too: nothing says which comes first. */
function collide(a: Hunk, b: Hunk): boolean {
  return (a.start < b.end && b.start < a.end) || (a.start === b.start && a.end === b.end);
}

/** A three-way merge: applies the change from `staged` to `fixed` to the working copy, keeping its unstaged edits. */
export function carryFixOver(staged: string, fixed: string, working: string): string {
  const base = linesOf(staged);
  const result = linesOf(working);
  const unstaged = hunksBetween(base, result);
  const convertsTo = staged.includes('\r\n') === working.includes('\r\n') ? undefined : /\r?\n/.exec(working)?.[0];
  for (const fix of hunksBetween(base, linesOf(fixed)).reverse()) {
    // An earlier run may have been killed after it wrote the working copy.
    if (unstaged.some((edit) => isSame(edit, fix))) continue;
    const earlier = unstaged.filter((edit) => edit.end <= fix.start);
    const start = earlier.reduce((line, edit) => line + edit.lines.length - (edit.end - edit.start), fix.start);
    if (unstaged.some((edit) => collide(edit, fix))) {
      throw new SourceError('unstaged edits collide with the fix; stage or undo them, then run again', start + 1);
    }
    const lines = fix.lines.map((line) => (convertsTo ? line.replace(/\r?\n$/, convertsTo) : line));
    result.splice(start, fix.end - fix.start, ...lines);
  }
  const lineBreak = /\r?\n/.exec(working)?.[0] ?? '\n';
  return result
    .map((line, index) => (line.endsWith('\n') || index === result.length - 1 ? line : line + lineBreak))
    .join('');
}
