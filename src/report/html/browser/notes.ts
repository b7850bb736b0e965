import type { Note, NoteKind, PageFile } from '../model.js';
import { element, span } from './dom.js';

const LABELS: Readonly<Record<NoteKind, string>> = {
  finding: 'Finding',
  uncertain: 'Uncertain',
  withheld: 'Withheld',
  error: 'Error',
};

export function notesOf({ notes, hunks }: PageFile): Note[] {
  return [...notes, ...hunks.flatMap(({ rows }) => rows.flatMap((row) => row.notes ?? []))];
}

export function noteView({ kind, message, transform }: Note): HTMLElement {
  return element('p', { className: `note ${kind}`, tabIndex: -1 }, [
    element('strong', {}, [LABELS[kind]]),
    span('message', message),
    transform !== undefined && span('source', transform),
  ]);
}

/** The number of a file's notes, in the colour of the gravest. */
export function noteBadge(file: PageFile): HTMLElement | undefined {
  const kinds = notesOf(file).map(({ kind }) => kind);
  const gravest = (['error', 'withheld', 'finding', 'uncertain'] as const).find((kind) => kinds.includes(kind));
  return gravest && element('span', { className: `badge ${gravest}`, title: 'Left for you' }, [String(kinds.length)]);
}
