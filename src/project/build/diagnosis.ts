/** What is known of a module's build, where it comes from, and what is missing. */

import { notationOf, type Origin } from './dependencies.js';
import type { ModuleFolder } from './modules.js';
import type { Library } from './resolution.js';

export interface FoundJar {
  readonly path: string;
  /** Absent for a jar that is named by its path. */
  readonly dependency?: string;
  /** The declaration of a direct dependency. */
  readonly origin?: Origin | undefined;
  /** The library that brings in a transitive one. */
  readonly neededBy?: string | undefined;
  /** The build gives no version, and the caches hold only this one. */
  readonly isVersionAssumed?: boolean;
}

export interface MissingDependency {
  /** Its coordinates, or the text of a declaration that could not be read. */
  readonly dependency: string;
  /** Its `jar` or `pom` is not in the caches, or its `version` or all its `coordinates` are not known. */
  readonly lacks: NonNullable<Library['lacks']> | 'coordinates';
  readonly origin?: Origin | undefined;
  readonly neededBy?: string | undefined;
}

export interface FetchCommand {
  readonly command: string;
  /** Where to run it. */
  readonly folder: string;
}

export interface DependencyDiagnosis {
  readonly jars: readonly FoundJar[];
  readonly missing: readonly MissingDependency[];
  /** Absent if nothing is missing that a download would bring. */
  readonly fetch: FetchCommand | undefined;
}

function sourceOf({ dependency, neededBy }: Library): Pick<MissingDependency, 'dependency' | 'origin' | 'neededBy'> {
  const source = neededBy ? { neededBy: notationOf(neededBy) } : { origin: dependency.origin };
  return { dependency: notationOf(dependency), ...source };
}

export function diagnoseDependencies(module: ModuleFolder): DependencyDiagnosis {
  const { libraries = [], files = [], unreadable = [] } = module.resolution() ?? {};
  const found = libraries.flatMap((library) =>
    library.jars.map((path) => ({ path, ...sourceOf(library), isVersionAssumed: library.isAssumed })),
  );
  const absent = libraries.flatMap((library) =>
    library.lacks ? [{ ...sourceOf(library), lacks: library.lacks }] : [],
  );
  const unread = unreadable.map(({ text, origin }) => ({ dependency: text, origin, lacks: 'coordinates' as const }));
  const build = absent.length > 0 ? module.built?.build : undefined;
  return {
    jars: [...files.map((path) => ({ path })), ...found],
    missing: [...absent, ...unread],
    fetch: build && { command: build.fetchCommand(), folder: build.top },
  };
}
