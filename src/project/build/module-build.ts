import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import type { SourceSet } from '../../source/source-set.js';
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

/** What Maven or Gradle is told about one module. */
export interface ModuleBuild {
  readonly tool: 'maven' | 'gradle';
  /** The folder in which the tool is run. */
  readonly top: string;
  /** The source set of the files in a folder of the module. */
  sourceSetOf(folder: string): string;
  release(sourceSet: string): Declared<number> | undefined;
  encoding(sourceSet: string): Declared<string> | undefined;
  requests(): Requests;
  /** A command that downloads the dependencies. */
  fetchCommand(): string;
}

/** The build's wrapper script if it has one, else the installed tool. */
export function launcherIn(top: string, wrapper: string, tool: string): string {
  return existsSync(join(top, wrapper)) ? `.${sep}${wrapper}` : tool;
}

export function lowest(releases: readonly (Declared<number> | undefined)[]): Declared<number> | undefined {
  return releases.filter((release) => release !== undefined).sort((first, second) => first.value - second.value)[0];
}

export function isInside(parent: string, folder: string): boolean {
  return folder === parent || folder.startsWith(parent + sep);
}

/** The source set with the deepest declared folder around `folder`, else the `name` of `src/name/`. */
export function sourceSetAt(
  folder: string,
  home: string,
  declared: readonly (readonly [folder: string, sourceSet: string])[],
): string | undefined {
  const around = declared.filter(([root]) => isInside(root, folder));
  const [deepest] = around.sort(([first], [second]) => second.length - first.length);
  const [first, second] = relative(home, folder).split(sep);
  return deepest?.[1] ?? (first === 'src' ? second : undefined);
}

/** Build files are also sought above the project's root, which may be a source folder, but not above a repository. */
export function folderAbove(folder: string, { root }: SourceSet): string | undefined {
  const parent = dirname(folder);
  return parent === folder || (folder === root && existsSync(join(folder, '.git'))) ? undefined : parent;
}
