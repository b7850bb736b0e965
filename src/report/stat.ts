import { type FileChange, statusOf } from '../runner/results/changed-files.js';
import { type LineChange, lineChanges, linesOf } from '../source/line-diff.js';
import { moveOf } from './moves.js';
import type { Report } from './report.js';
import { counted, type Palette, printable } from './terminal.js';

export interface LineCounts {
  readonly added: number;
  readonly removed: number;
}

/** A longer name does not push the counts of the others to the right. */
const WIDEST_COLUMN = 100;

export function lineCountsOf(changes: readonly LineChange[]): LineCounts {
  return {
    added: changes.reduce((sum, { newStart, newEnd }) => sum + newEnd - newStart, 0),
    removed: changes.reduce((sum, { oldStart, oldEnd }) => sum + oldEnd - oldStart, 0),
  };
}

/** A move as git writes it, with the shared folders outside the braces: `src/{old => new}/A.java`. */
function moveName(oldPath: string, newPath: string): string {
  const { head, from, to, tail } = moveOf(oldPath, newPath);
  return head || tail ? `${head}{${from} => ${to}}${tail}` : `${from} => ${to}`;
}

function nameOf(change: FileChange): string {
  if (change.movedTo) return moveName(change.path, change.movedTo.path);
  return statusOf(change) === 'changed' ? change.path : `${change.path} (${statusOf(change)})`;
}

/** For `--stat`: how many lines each file gains and loses, and the totals. */
export function statReport({ changes, textOf }: Report, palette: Palette): string {
  if (changes.length === 0) return '';
  const files = changes.map((change) => {
    const edits = lineChanges(linesOf(textOf(change.before, change)), linesOf(textOf(change.after, change)));
    return { name: printable(nameOf(change)), ...lineCountsOf(edits) };
  });
  const totalOf = (side: keyof LineCounts): number => files.reduce((sum, file) => sum + file[side], 0);
  const widthOf = (column: keyof (typeof files)[number]): number =>
    files.reduce((width, file) => Math.max(width, String(file[column]).length), 0);
  const nameWidth = Math.min(widthOf('name'), WIDEST_COLUMN);
  const [addedWidth, removedWidth] = [widthOf('added') + 1, widthOf('removed') + 1];
  const rows = files.map(({ name, added, removed }) => {
    const plus = palette.green(`+${added}`.padStart(addedWidth));
    const minus = palette.red(`-${removed}`.padStart(removedWidth));
    return `${name.padEnd(nameWidth)} | ${plus} ${minus}\n`;
  });
  const totals = `${counted(totalOf('added'), 'line')} added, ${totalOf('removed')} removed`;
  return `${rows.join('')}${counted(files.length, 'file')}: ${totals}\n`;
}
