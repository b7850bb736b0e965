import { entryIn } from '../../../source/groups.js';
import { isPartOf, type Line, type NoteKind, type PageFile, type Row, textOf } from '../model.js';
import { notesOf } from './notes.js';

function hasNote(...kinds: NoteKind[]): (file: PageFile) => boolean {
  return (file) => notesOf(file).some(({ kind }) => kinds.includes(kind));
}

export const CATEGORIES = {
  All: () => true,
  Edited: ({ status, added, removed }) => status === 'changed' || (status === 'moved' && added + removed > 0),
  Moved: ({ status }) => status === 'moved',
  Created: ({ status }) => status === 'created',
  Deleted: ({ status }) => status === 'deleted',
  Findings: hasNote('finding', 'uncertain'),
  Withheld: hasNote('withheld'),
  Errors: hasNote('error'),
} as const satisfies Record<string, (file: PageFile) => boolean>;

export type Category = keyof typeof CATEGORIES;

export interface Filter {
  /** Words that a file must all hold, in any letter case. */
  readonly text: string;
  /** Empty for any. */
  readonly transform: string;
  readonly category: Category;
}

export const NO_FILTER: Filter = { text: '', transform: '', category: 'All' };

const searchTexts = new WeakMap<PageFile, string>();

function searchedLines(row: Row): Line[] {
  if (row.kind === 'change') return [row.removed ?? [], row.added ?? []].flat();
  return row.notes ? [row.line] : [];
}

/** A file's paths, its messages, and its lines that changed or have a note. */
function searchTextOf(file: PageFile): string {
  const { path, move, hunks } = file;
  const oldPath = move ? move.head + move.from + move.tail : '';
  const code = hunks.flatMap(({ rows }) => rows.flatMap(searchedLines)).map(textOf);
  const messages = [...hunks.flatMap(({ reasons }) => reasons), ...notesOf(file).map(({ message }) => message)];
  return [path, oldPath, ...code, ...messages].join('\n').toLowerCase();
}

export function filtered(files: readonly PageFile[], { text, transform, category }: Filter): PageFile[] {
  const words = text.toLowerCase().match(/\S+/g) ?? [];
  return files
    .filter(CATEGORIES[category])
    .filter((file) => transform === '' || file.transforms.some((name) => isPartOf(transform, name)))
    .filter((file) => words.every((word) => entryIn(searchTexts, file, () => searchTextOf(file)).includes(word)));
}
