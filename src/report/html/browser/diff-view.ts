import { counted } from '../../terminal.js';
import { type Hunk, type Line, type Row, textOf } from '../model.js';
import { breakable, element, span } from './dom.js';
import { noteView } from './notes.js';

/** `single` is for a file that has only one version to show. */
export type Layout = 'split' | 'unified' | 'single';

type LineKind = 'context' | 'removed' | 'added';

const MOST_REASONS = 3;
/** As in the style. */
const TAB_SIZE = 4;

function numberCell(kind: LineKind, number: number | undefined): HTMLElement {
  const cell = span(`number ${kind}`, '');
  // The style shows it, so that it is not copied with the code.
  cell.dataset.number = String(number ?? '');
  return cell;
}

/** How many tab stops the line is indented by. */
function indentationOf(line: Line): number {
  const spaces = /^\s*/.exec(textOf(line))?.[0] ?? '';
  return Math.floor(spaces.replaceAll('\t', ' '.repeat(TAB_SIZE)).length / TAB_SIZE);
}

function codeCell(kind: LineKind, line: Line): HTMLElement {
  const pieces = line.spans.flatMap((piece) =>
    typeof piece === 'string' ? breakable(piece) : element('span', { className: piece[1] }, breakable(piece[0])),
  );
  const tag = ({ context: 'span', removed: 'del', added: 'ins' } as const)[kind];
  const cell = element(tag, { className: `code ${kind}` }, pieces);
  cell.style.setProperty('--indentation', String(indentationOf(line)));
  return cell;
}

function half(kind: LineKind, line: Line | undefined): HTMLElement[] {
  return line ? [numberCell(kind, line.number), codeCell(kind, line)] : [span('number absent', ''), span('absent', '')];
}

function rowView(cells: readonly HTMLElement[]): HTMLElement {
  return element('div', { className: 'row' }, cells);
}

function notesUnder({ notes = [] }: Row): HTMLElement[] {
  return notes.map(noteView);
}

function splitRow(row: Row): HTMLElement[] {
  const cells =
    row.kind === 'context'
      ? [...half('context', row.line), ...half('context', { ...row.line, number: row.newNumber })]
      : [...half('removed', row.removed), ...half('added', row.added)];
  return [rowView(cells), ...notesUnder(row)];
}

/** Within a change, all removed lines come before the added ones. */
function stackedRows(rows: readonly Row[], layout: Layout): HTMLElement[] {
  function lineView(kind: LineKind, line: Line, numbers: readonly (number | undefined)[]): HTMLElement {
    const shown = layout === 'single' ? [line.number] : numbers;
    return rowView([...shown.map((number) => numberCell(kind, number)), codeCell(kind, line)]);
  }
  const views: HTMLElement[] = [];
  const added: HTMLElement[] = [];
  for (const row of rows) {
    if (row.kind === 'context') {
      views.push(...added.splice(0), lineView('context', row.line, [row.line.number, row.newNumber]));
    } else {
      if (row.removed) views.push(lineView('removed', row.removed, [row.removed.number, undefined]));
      if (row.added) added.push(lineView('added', row.added, [undefined, row.added.number]));
    }
    (row.kind === 'change' && !row.removed ? added : views).push(...notesUnder(row));
  }
  return [...views, ...added];
}

function headingOf({ reasons }: Hunk): HTMLElement {
  const rest = reasons.length - MOST_REASONS;
  const shown = [...reasons.slice(0, MOST_REASONS), ...(rest > 0 ? [counted(rest, 'other')] : [])];
  return element('p', { className: 'reasons', title: reasons.join('\n') }, [shown.join('  ·  ')]);
}

function hunkView(hunk: Hunk, layout: Layout): HTMLElement {
  const rows = layout === 'split' ? hunk.rows.flatMap(splitRow) : stackedRows(hunk.rows, layout);
  return element('div', { className: 'hunk' }, [headingOf(hunk), ...rows]);
}

/** Shows no more than `limit` rows. */
export function diffView(hunks: readonly Hunk[], layout: Layout, limit: number): HTMLElement {
  const view = element('div', { className: `diff ${layout}` });
  let left = limit;
  for (const hunk of hunks) {
    if (left > 0) view.append(hunkView({ ...hunk, rows: hunk.rows.slice(0, left) }, layout));
    left -= hunk.rows.length;
  }
  // Side by side, a selection stays on the side where it starts.
  view.onpointerdown = ({ clientX }) => {
    const { left: start, width } = view.getBoundingClientRect();
    view.dataset.side = clientX < start + width / 2 ? 'old' : 'new';
  };
  return view;
}
