/** What verification is told and what it finds. It is all plain data, which passes between threads. */

import type { TextMap } from '../edit/text-map.js';
import type { Range } from '../source/lines.js';

/** A change that was made. Its ranges are in the original text. */
export interface MadeChange {
  readonly id: string;
  /** The position of its transform in the run. */
  readonly step: number;
  /** Where it is reported. */
  readonly place: Range;
  /** From its first edit to its last. */
  readonly extent: Range;
}

/** All that a run has done to one file. */
export interface History {
  readonly map: TextMap;
  readonly changes: readonly MadeChange[];
}

export function changeId(absolutePath: string, name: string): string {
  return `${absolutePath}\n${name}`;
}

/** Stands for all that a step's plan does to a file. */
export function planId(absolutePath: string, step: number): string {
  return changeId(absolutePath, `plan of ${step}`);
}

export function pathOfChange(id: string): string {
  return id.slice(0, id.lastIndexOf('\n'));
}

/** Where a change starts in the original text, if its name gives a range such as `12-15`. */
export function startOfChange(id: string): number | undefined {
  const start = / (\d+)-\d+ \d+$/.exec(id)?.[1];
  return start === undefined ? undefined : Number(start);
}

/** A declared rename. A class has canonical names, a member simple ones. */
export interface Renaming {
  readonly kind: 'class' | 'member';
  readonly from: string;
  readonly to: string;
}

/** A range in the original text of a file. */
export interface Site extends Range {
  readonly path: string;
}

/** A new compile error, or a name that means something else now. */
export interface Problem {
  /** The same when the file is changed in another way and the problem stays. */
  readonly id: string;
  readonly site: Site;
  readonly line: number;
  /** A clause that can follow "not rewritten: ". Its line numbers are those of the original text. */
  readonly message: string;
  /** The changes that wrote part of the faulty code. */
  readonly authors: readonly string[];
  /** Where else the cause may lie, the likeliest first: the faulty code, and the declarations that it uses. */
  readonly leads: readonly Site[];
  /** The method, field or initializer around it. */
  readonly member: Site;
  /** Set when the problem is only that a change wrote a name which nothing declares. It ends with a suggestion. */
  readonly newName?: { readonly name: string; readonly hint: string } | undefined;
}

export interface ChangedMember {
  readonly kind: 'method' | 'field';
  readonly name: string;
  readonly owner: string;
}

/** How declarations have changed. Classes go by their simple names. */
export interface ChangedDeclarations {
  /** Any code that names one of these classes, or packages, may be affected. */
  readonly classes: readonly string[];
  /** Those of the classes whose values have other uses now, so that code which gets one from elsewhere is affected too. */
  readonly types: readonly string[];
  /** The classes whose subclasses may be affected. */
  readonly supertypes: readonly string[];
  readonly members: readonly ChangedMember[];
}

/** What to check in one file. */
export type FileTask =
  /** The members that were edited, and all that the file's own changed declarations and imports bear on. */
  | { readonly kind: 'edits' }
  /** What depends on the changed declarations of other files, apart from the ranges that are `checked` already. */
  | { readonly kind: 'uses'; readonly changes: ChangedDeclarations; readonly checked: readonly Range[] };

export interface FileVerdict {
  readonly problems: readonly Problem[];
  /** The ids of the changes that depend on something unknown. */
  readonly unverified: readonly string[];
  /** The ranges of the new text that were checked. */
  readonly checked: readonly Range[];
  /** What other files have to be checked for, because of this one. */
  readonly passedOn: ChangedDeclarations;
}
