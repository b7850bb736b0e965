import { dirname, join, relative, sep } from 'node:path';
import type { SourceSet } from '../../source/source-set.js';
import { exists } from '../machine.js';
import type { Origin, Requests } from './dependencies.js';

export interface Declared<Value> {
  readonly value: Value;
  /** The setting's name in the build file. */
  readonly setting: string;
  readonly origin: Origin;
  /** It depends on a condition whose value is not known. */
  readonly isDoubtful?: boolean;
}

export const MAIN = 'main';

/** What decides the source set of the files in a module. */
export interface SourceRoots {
  readonly declared: readonly (readonly [folder: string, sourceSet: string])[];
  /** The names for which `src/name/` is a source set; any, if they are not given. */
  readonly conventional?: readonly string[];
}

/** What Maven or Gradle is told about one module. */
export interface ModuleBuild {
  readonly tool: 'maven' | 'gradle';
  /** The folder in which the tool is run. */
  readonly top: string;
  sourceRoots(): SourceRoots;
  release(sourceSet: string): Declared<number> | undefined;
  encoding(sourceSet: string): Declared<string> | undefined;
  requests(): Requests;
  /** A command that downloads the dependencies. */
  fetchCommand(): string;
}

/** The build's wrapper script if it has one, else the installed tool. */
export function launcherIn(top: string, wrapper: string, tool: string): string {
  return exists(join(top, wrapper)) ? `.${sep}${wrapper}` : tool;
}

export function lowest(releases: readonly (Declared<number> | undefined)[]): Declared<number> | undefined {
  return releases.filter((release) => release !== undefined).sort((first, second) => first.value - second.value)[0];
}

export function isInside(parent: string, folder: string): boolean {
  return folder === parent || folder.startsWith(parent + sep);
}

/** The source set with the deepest declared folder around `folder`, else the `name` of `src/name/`. */
export function sourceSetAt(folder: string, home: string, { declared, conventional }: SourceRoots): string {
  const around = declared.filter(([root]) => isInside(root, folder));
  const [deepest] = around.sort(([first], [second]) => second.length - first.length);
  const [first, name = MAIN] = relative(home, folder).split(sep);
  return deepest?.[1] ?? (first === 'src' && (conventional?.includes(name) ?? true) ? name : MAIN);
}

/** Build files are also sought above the project's root, which may be a source folder, but not above a repository. */
export function folderAbove(folder: string, { root }: SourceSet): string | undefined {
  const parent = dirname(folder);
  return parent === folder || (folder === root && exists(join(folder, '.git'))) ? undefined : parent;
}
