import { withheldReasonIn } from '../../edit/withheld.js';
import type { Finding } from '../../runner/results/finding.js';
import { groupBy } from '../../source/groups.js';
import { lineChanges } from '../../source/line-diff.js';
import type { Range } from '../../source/lines.js';
import { lineCountsOf } from '../stat.js';
import { printable } from '../terminal.js';
import { type AlignedRow, alignedRows, withContext, withMovedLines } from './alignment.js';
import type { Highlight, Listing } from './listing.js';
import type { Hunk, Note, PageFile, Row } from './model.js';

/** A note with its place. Without a line it is about the whole file. */
export interface PlacedNote {
  readonly note: Note;
  readonly line?: number | undefined;
  /** Within that line. */
  readonly range?: Range;
}

export interface Versions {
  readonly before: Listing;
  readonly after: Listing;
  /** Places refer to the text before the run, unless there was none. */
  readonly isCreated: boolean;
}

function isAboutWholeFile({ endLine, endColumn }: Finding): boolean {
  return endLine === 1 && endColumn === 1;
}

export function placedNoteOf(finding: Finding): PlacedNote {
  const { transform, message, certain, line, column, endLine, endColumn } = finding;
  const reason = withheldReasonIn(message);
  const kind = reason !== undefined ? 'withheld' : certain ? 'finding' : 'uncertain';
  const note: Note = { kind, message: printable(reason ?? message), transform };
  const range = { start: column - 1, end: endLine === line ? endColumn - 1 : Infinity };
  return isAboutWholeFile(finding) ? { note } : { note, line, range };
}

function highlighted(kind: Highlight['kind'], ranges: readonly Range[] = []): Highlight[] {
  return ranges.map((range) => ({ ...range, kind }));
}

function rowOf(row: AlignedRow, placed: readonly PlacedNote[], { before, after, isCreated }: Versions): Row {
  const { oldIndex, newIndex, isChange } = row;
  const notes = placed.length > 0 ? placed.map(({ note }) => note) : undefined;
  const flagged = highlighted(
    'flagged',
    placed.flatMap(({ range }) => range ?? []),
  );
  const oldHighlights = [...highlighted('changed', row.removed), ...flagged];
  const newHighlights = isCreated ? flagged : highlighted('changed', row.added);
  const removed = oldIndex === undefined ? undefined : before.lineAt(oldIndex, oldHighlights);
  if (removed && newIndex !== undefined && !isChange) {
    return { kind: 'context', line: removed, newNumber: newIndex + 1, notes };
  }
  const added = newIndex === undefined ? undefined : after.lineAt(newIndex, newHighlights);
  return { kind: 'change', removed, added, notes };
}

/** The parts of a file that changed or have a note. */
export function fileDiff(
  versions: Versions,
  notes: readonly PlacedNote[],
  rewrites: readonly Finding[],
): Pick<PageFile, 'added' | 'removed' | 'notes' | 'hunks'> {
  const { before, after, isCreated } = versions;
  const changes = before === after ? [] : lineChanges(before.texts, after.texts);
  const lineCount = (isCreated ? after : before).texts.length;
  const notesByLine = groupBy(notes, ({ line }) => (line !== undefined && line <= lineCount ? line : undefined));
  const rewritesByLine = groupBy(rewrites, (rewrite) => (isAboutWholeFile(rewrite) ? undefined : rewrite.line));

  function at<Value>(byLine: ReadonlyMap<number | undefined, Value[]>, row: AlignedRow): Value[] {
    const index = isCreated ? row.newIndex : row.oldIndex;
    return index === undefined ? [] : (byLine.get(index + 1) ?? []);
  }
  function hunkOf(group: readonly AlignedRow[]): Hunk {
    const rows = withMovedLines(group, before.texts, after.texts);
    const messages = rows.flatMap((row) => at(rewritesByLine, row)).map(({ message }) => printable(message));
    return { reasons: [...new Set(messages)], rows: rows.map((row) => rowOf(row, at(notesByLine, row), versions)) };
  }

  const rows = alignedRows(before.texts, after.texts, changes);
  return {
    ...lineCountsOf(changes),
    notes: (notesByLine.get(undefined) ?? []).map(({ note }) => note),
    hunks: withContext(rows, (row) => row.isChange || at(notesByLine, row).length > 0).map(hunkOf),
  };
}
