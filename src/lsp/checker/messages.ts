/** What the server and a checker process say to each other. Offsets are those of the document's text. */

import type { Edit } from '../../edit/edit.js';
import type { Range } from '../../source/lines.js';

/** One transform or recipe of the config. Those of the same name are one entry. */
export interface Entry {
  readonly name: string;
  /** Whether one of its steps reads or changes the whole project. Its changes are then made all or none. */
  readonly spansFiles: boolean;
}

export interface Rules {
  readonly entries: readonly Entry[];
  /** The files that define them, and the API data that they carry. */
  readonly files: readonly string[];
}

/** A finding or a pending rewrite. */
export interface Found extends Range {
  readonly entry: string;
  /** For a step of a recipe, its path. */
  readonly transform: string;
  readonly message: string;
  readonly kind: 'rewrite' | 'certain' | 'uncertain';
}

/** Why a run has no result. Without an entry, it is the document or the project that is at fault. */
export interface Failure {
  readonly kind: 'failure';
  readonly message: string;
  readonly entry?: string | undefined;
  readonly cause: 'source' | 'error' | 'refusal' | 'timeout';
  readonly line?: number | undefined;
}

export interface RunRequest {
  readonly path: string;
  readonly text: string;
  readonly entries: readonly string[];
  /** Selects all files of the config, not the document alone. */
  readonly isProjectWide?: boolean;
  /** Makes only the changes of this transform that lie in this range. */
  readonly only?: Found | undefined;
  /** Leaves out the changes at exactly these places. */
  readonly except?: readonly Found[] | undefined;
  /** For a fix: the `newNames` of the check that has found it. */
  readonly newNames?: readonly string[];
}

export interface RunReply {
  readonly found: readonly Found[];
  /** What the baseline holds, and `found` therefore does not. */
  readonly baselined: readonly Found[];
  /** The names that the changes use and nothing declares. */
  readonly newNames: readonly string[];
  /** Empty if the run does more than edit this document. */
  readonly edits: readonly Edit[];
}

export const NOTHING_FOUND: RunReply = { found: [], baselined: [], newNames: [], edits: [] };

export interface IgnoreRequest {
  readonly path: string;
  readonly text: string;
  readonly found: Found;
}

export interface IgnoreReply {
  readonly edits: readonly Edit[];
}

/** What has happened to the project since the last request. */
export interface Update {
  /** All source files, if the list has changed. */
  readonly paths: readonly string[] | undefined;
  readonly changedOnDisk: readonly string[];
  /** The text of each document that was opened or edited, and undefined for one that was closed. */
  readonly documents: ReadonlyMap<string, string | undefined>;
}

export interface Setup {
  readonly configPath: string;
  readonly root: string;
  readonly timeout: number;
}

export type Request =
  | { readonly method: 'load'; readonly setup: Setup }
  | { readonly method: 'run'; readonly request: RunRequest; readonly update: Update }
  | { readonly method: 'ignore'; readonly request: IgnoreRequest; readonly update: Update };

export type Reply = Rules | RunReply | IgnoreReply | Failure;

export type CheckerMessage =
  | { readonly kind: 'reply'; readonly reply: Reply }
  /** The code of a user's transform is entered or, without an entry, left. */
  | { readonly kind: 'running'; readonly entry: string | undefined }
  | { readonly kind: 'warning'; readonly message: string }
  | { readonly kind: 'buildFiles'; readonly paths: readonly string[] };

export function isFailure(value: object): value is Failure {
  return 'kind' in value && value.kind === 'failure';
}
