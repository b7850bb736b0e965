import { groupBy } from '../../../source/groups.js';
import { counted } from '../../terminal.js';
import type { NoteKind, Page, TransformCounts } from '../model.js';
import { type Child, element, span } from './dom.js';
import { lineCounts, moveView } from './file-card.js';
import { type Filter, NO_FILTER } from './filter.js';
import { notesOf } from './notes.js';

type SetFilter = (filter: Filter) => void;

/** With more kinds of move than this, their list starts folded. */
const MOST_OPEN_MOVES = 6;

function headline({ files, fileCount, isWritten }: Page): HTMLElement {
  const changed = files.filter(({ status }) => status !== 'unchanged' && status !== 'failed').length;
  const totalOf = (side: 'added' | 'removed'): number => files.reduce((sum, file) => sum + file[side], 0);
  return element('h2', {}, [
    `${changed} of ${counted(fileCount, 'file')} ${isWritten ? 'changed' : 'would change'}`,
    lineCounts({ added: totalOf('added'), removed: totalOf('removed') }),
  ]);
}

function leftToDo({ files }: Page, setFilter: SetFilter): HTMLElement {
  const notes = files.flatMap(notesOf);
  function button(category: Filter['category'], noun: string, kinds: readonly NoteKind[]): Child {
    const count = notes.filter(({ kind }) => kinds.includes(kind)).length;
    const onclick = (): void => setFilter({ ...NO_FILTER, category });
    return count > 0 && element('button', { className: `badge ${kinds[0]}`, onclick }, [counted(count, noun)]);
  }
  return element('p', { className: 'left-to-do' }, [
    button('Findings', 'finding', ['finding', 'uncertain']),
    button('Withheld', 'withheld change', ['withheld']),
    button('Errors', 'error', ['error']),
  ]);
}

function transformRow(counts: TransformCounts, setFilter: SetFilter): HTMLElement {
  const { name, depth, description, rewrites, files, findings, withheld } = counts;
  const onclick = (): void => setFilter({ ...NO_FILTER, transform: name });
  const disabled = rewrites + findings + withheld === 0;
  const heading = element('th', { scope: 'row' }, [
    element('button', { onclick, disabled }, [depth > 0 ? name.slice(name.lastIndexOf('/') + 1) : name]),
    description !== undefined && span('description', description),
  ]);
  heading.style.setProperty('--depth', String(depth));
  const cells = [rewrites, files, findings, withheld].map((count) =>
    element('td', { className: count === 0 ? 'zero' : '' }, [count.toLocaleString('en')]),
  );
  return element('tr', {}, [heading, ...cells]);
}

function transformTable({ transforms }: Page, setFilter: SetFilter): HTMLElement {
  const titles = ['Transform', 'Changes', 'Files', 'Findings', 'Withheld'];
  const headings = titles.map((title) => element('th', { scope: 'col' }, [title]));
  const rows = transforms.map((counts) => transformRow(counts, setFilter));
  return element('table', {}, [element('thead', {}, [element('tr', {}, headings)]), element('tbody', {}, rows)]);
}

/** The files that go from the same folder to the same folder are one entry. */
function moveList({ files }: Page): Child {
  const moves = files.flatMap(({ move }) => move ?? []);
  const groups = [...groupBy(moves, ({ head, from, to }) => [head, from, to].join('\n')).values()];
  const items = groups.map(
    ([move, ...others]) =>
      move && element('li', {}, [...moveView(move), span('count', counted(others.length + 1, 'file'))]),
  );
  return (
    moves.length > 0 &&
    element('details', { className: 'moves', open: groups.length <= MOST_OPEN_MOVES }, [
      element('summary', {}, [counted(moves.length, 'move')]),
      element('ul', {}, items),
    ])
  );
}

export function overview(page: Page, setFilter: SetFilter): Child[] {
  return [
    element('header', {}, [headline(page), leftToDo(page, setFilter)]),
    element('code', { className: 'command', title: `jvmshift ${page.version}` }, [page.command]),
    transformTable(page, setFilter),
    moveList(page),
    ...page.warnings.map((warning) => element('p', { className: 'warning' }, [warning])),
    ...page.remarks.map((remark) => element('p', { className: 'remark' }, [remark])),
  ];
}
