import { SourceError } from '../../source/errors.js';
import { loadLibrary } from '../../source/installation.js';

/** Lines `start` to `end` of the base, counted from 0, became `lines`. */
interface Hunk {
  readonly start: number;
  readonly end: number;
  readonly lines: readonly string[];
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Line ends are left out of all comparisons, since git may convert them between the index and the working copy. */
function bare(line: string): string {
  return line.replace(/\r?\n$/, '');
}

function hunksBetween(base: readonly string[], other: readonly string[]): Hunk[] {
  const hunks: Hunk[] = [];
  let [inBase, inOther] = [0, 0];
  for (const { added, removed, count } of loadLibrary<typeof import('diff')>('diff').diffArrays(
    base.map(bare),
    other.map(bare),
  )) {
    if (added || removed) {
      const open = hunks.at(-1)?.end === inBase ? hunks.pop() : undefined;
      const lines = [...(open?.lines ?? []), ...(added ? other.slice(inOther, inOther + count) : [])];
      hunks.push({ start: open?.start ?? inBase, end: inBase + (removed ? count : 0), lines });
    }
    if (!added) inBase += count;
    if (!removed) inOther += count;
  }
  return hunks;
}

function isSame(a: Hunk, b: Hunk): boolean {
  return a.start === b.start && a.end === b.end && a.lines.map(bare).join('\n') === b.lines.map(bare).join('\n');
}

/** Two insertions at one place collide too: nothing says which comes first. */
function collide(a: Hunk, b: Hunk): boolean {
  return (a.start < b.end && b.start < a.end) || (a.start === b.start && a.end === b.end);
}

/** Makes the fix that turned `staged` into `fixed` in the working copy too, around the edits that are not staged. */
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
