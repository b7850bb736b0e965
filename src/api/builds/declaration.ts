/** What the readers of poms, scripts and catalogs all produce, and what the changes work on. */

import { Lines, type Range } from '../../source/lines.js';
import type { ProjectFile } from '../project.js';
import type { BuildDeclaration } from './contracts.js';
import type { Coordinates } from './coordinates.js';

export interface Site extends Range {
  readonly file: ProjectFile;
}

export interface FileEdit extends Site {
  readonly text: string;
}

/** Why a change cannot be made. It becomes a finding. */
export class BuildObstacle extends Error {}

/** A version that has a name: a property, a variable, or an entry of a catalog's `[versions]`. */
export interface NamedVersion {
  readonly name: string;
  /** Of the version itself. */
  readonly site: Site;
  /** Where a profile, a child module or maven.config gives the name another value. */
  readonly overrides: readonly Site[];
  /** How often the build files refer to it. */
  useCount(): number;
  /** Undefined where something outside the build files may depend on the name. */
  removal(): FileEdit[] | undefined;
}

/** The version as one declaration writes it. */
export interface WrittenVersion {
  /** Undefined if it is computed, or set where it cannot be followed. */
  readonly value: string | undefined;
  readonly named?: NamedVersion | undefined;
  /** Why the version may not be raised, if there is a reason. */
  readonly whyFixed?: string | undefined;
  /** Writes a literal version in the declaration itself. */
  write(version: string): FileEdit[];
}

/** How a declaration that spells out its coordinates is edited. Each method may throw a `BuildObstacle`. */
export interface Spelling {
  readonly version: WrittenVersion | undefined;
  rename(to: Coordinates): FileEdit[];
  addVersion(version: string): FileEdit[];
}

/** What a parent or BOM from outside the project gives a declaration that has no version. */
export interface OutsideVersion {
  readonly value: string | undefined;
  /** False if one of them could not be read. */
  readonly isKnown: boolean;
}

export interface Declaration extends Site, Pick<BuildDeclaration, 'kind' | 'role' | 'scope'> {
  readonly group: string;
  readonly artifact: string;
  /** The classifier or type, which makes it another artifact of the same name. */
  readonly variant: string | undefined;
  /** The same for the declarations of one list. */
  readonly list: Range | undefined;
  /** Its own, or that of the catalog entry or variable that it refers to. */
  readonly spelling: Spelling;
  /** That entry or variable. */
  readonly entry?: Declaration | undefined;
  /** Set for a member of a catalog's bundle: its place in that bundle. */
  readonly inBundle?: Site | undefined;
  /** The declaration in the project that gives the version which this one leaves out. */
  manager(name: Coordinates): Declaration | undefined;
  /** It throws a `BuildObstacle` where that is not safe. */
  removal(): FileEdit[];
  /** For an entry: whether anything refers to it. */
  isUsed?(): boolean;
  readonly isInProfile?: boolean;
  /** Maven does not pass it on to the modules that depend on this one. */
  readonly isOptional?: boolean;
  setting?(path: string): string | undefined;
  settings?(path: string): string[];
}

/** The declaration whose text holds the version of this one, if the project has it. */
export function versionHolderOf(declaration: Declaration): Declaration | undefined {
  const holder = declaration.spelling.version ? declaration : declaration.manager(declaration);
  return holder?.entry ?? holder;
}

export function versionOf(declaration: Declaration): string | undefined {
  return versionHolderOf(declaration)?.spelling.version?.value;
}

/** No other build file is XML. */
export function isPom({ path }: ProjectFile): boolean {
  return path.endsWith('.xml');
}

export function isSameSite(a: Site, b: Site): boolean {
  return a.file === b.file && a.start === b.start && a.end === b.end;
}

export function placeOf({ file, start }: Site): string {
  return `${file.path}:${new Lines(file.text).lineAt(start)}`;
}

export function textAt({ file, start, end }: Site): string {
  return file.text.slice(start, end);
}

export function replacing({ file, start, end }: Site, text: string): FileEdit {
  return { file, start, end, text };
}

export function inserting(file: ProjectFile, offset: number, text: string): FileEdit {
  return { file, start: offset, end: offset, text };
}
