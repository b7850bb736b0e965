/** What the page shows. It is embedded as JSON, and is all that the browser's code knows of a run. */

/** A piece of a line: plain text, or text with its CSS classes. */
export type Span = string | readonly [text: string, classes: string];

export type NoteKind = 'finding' | 'uncertain' | 'withheld' | 'error';

/** Something that is left for the reader to handle. */
export interface Note {
  readonly kind: NoteKind;
  readonly message: string;
  /** An error has none. */
  readonly transform?: string | undefined;
}

export interface Line {
  readonly number: number;
  readonly spans: readonly Span[];
}

export type Row = { readonly notes?: readonly Note[] | undefined } & (
  | { readonly kind: 'context'; readonly line: Line; readonly newNumber: number }
  | { readonly kind: 'change'; readonly removed?: Line | undefined; readonly added?: Line | undefined }
);

export interface Hunk {
  /** The messages of the rewrites that it holds. */
  readonly reasons: readonly string[];
  readonly rows: readonly Row[];
}

export interface PageFile {
  /** Where the file is after the run. */
  readonly path: string;
  readonly status: 'changed' | 'moved' | 'created' | 'deleted' | 'unchanged' | 'failed';
  readonly move?: { readonly head: string; readonly from: string; readonly to: string; readonly tail: string };
  readonly added: number;
  readonly removed: number;
  /** Those that have changed it or reported on it. */
  readonly transforms: readonly string[];
  /** The notes that belong to no line. */
  readonly notes: readonly Note[];
  readonly hunks: readonly Hunk[];
}

/** What a transform, a step or a whole recipe has done. */
export interface TransformCounts {
  /** A step's name starts with that of its recipe and a slash. */
  readonly name: string;
  /** How many recipes it is in. */
  readonly depth: number;
  readonly description?: string | undefined;
  readonly rewrites: number;
  /** The number of files that hold those rewrites. */
  readonly files: number;
  readonly findings: number;
  readonly withheld: number;
}

export interface Page {
  readonly command: string;
  readonly version: string;
  readonly isWritten: boolean;
  /** All that the run has looked at. */
  readonly fileCount: number;
  readonly transforms: readonly TransformCounts[];
  readonly warnings: readonly string[];
  readonly remarks: readonly string[];
  /** In path order. */
  readonly files: readonly PageFile[];
}

export function textOf({ spans }: Line): string {
  return spans.map((span) => (typeof span === 'string' ? span : span[0])).join('');
}

/** Whether a name is that of this transform, or of a step of this recipe. */
export function isPartOf(whole: string, name: string): boolean {
  return name === whole || name.startsWith(`${whole}/`);
}
