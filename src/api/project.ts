import type { ProjectAnalysis } from '../analysis/contracts.js';
import type { Range } from '../source/lines.js';
import type { Language } from '../syntax/language.js';
import type { ReportOptions } from './node.js';
import type { Mentions } from './transform.js';

/** New text for a range of a file. An empty range is an insertion. */
export interface TextEdit extends Range {
  readonly text: string;
}

/** Any file of the project. It always shows what the run has made of it so far. */
export interface ProjectFile {
  /** Relative to the working directory, with `/`. */
  readonly path: string;
  readonly absolutePath: string;
  /** Undefined unless it is a Java or Groovy file. */
  readonly language: Language | undefined;
  /** Whether the run may change it. A change to any other file is not made, and leaves a finding. */
  readonly selected: boolean;
  /** False for a file that is binary, too large or unreadable. Such a file has no `text`. */
  readonly isText: boolean;
  readonly text: string;
  /** Whether it may hold these words. Unlike `text`, this keeps nothing in memory, so it suits a search of all files. */
  mentions(words: Mentions): boolean;
  /** Makes edits that do not overlap, at offsets of the present `text`. Each `\n` becomes the file's line end. */
  edit(edits: TextEdit | readonly TextEdit[], message?: string): void;
  /** Replaces the whole text. */
  write(text: string, message?: string): void;
  /** Stops the run if another file has that path. */
  moveTo(path: string, message?: string): void;
  delete(message?: string): void;
  /** Whether an ignore comment shields this range of the present `text`, so that an edit there would not be made. */
  isIgnored(range: Range): boolean;
  /** A finding about the range `at` of the present `text`, or about the whole file. */
  report(message: string, options?: ReportOptions & { readonly at?: Range }): void;
}

/** What `transformProject` works on. A path is absolute, or relative to the working directory. */
export interface Project<Plan = unknown> {
  /** The absolute path of the project's top folder. */
  readonly root: string;
  /** What `plan` returned. */
  readonly plan: Plan;
  /** About the sources as they were when `transformProject` was called. */
  readonly analysis: ProjectAnalysis;
  /** The files that match one of the globs, or all files, in path order. A glob without `/` matches at any depth. */
  files(...globs: string[]): ProjectFile[];
  file(path: string): ProjectFile | undefined;
  /** Stops the run if a file has that path. */
  create(path: string, text: string, message?: string): ProjectFile;
  /** Tells the user something that concerns no one file. It is no finding. */
  warn(message: string): void;
  /** Says what the run leaves undone, in a line after the summary. */
  caveat(message: string): void;
  /** Adds to a counter that the summary shows. */
  stats(name: string, quantity?: number): void;
}
