/** Finds the build files that get Jupiter. */

import type { BuildModule, ProjectFile } from 'jvmshift';
import type { Need } from '../migration.js';
import { isUsed, type Modules } from './modules.js';

/** A source file as it is after the run. */
export interface Source {
  readonly path: string;
  readonly isMoved: boolean;
  readonly usesOld: boolean;
  readonly usesJupiter: boolean;
  /** Whether it needs the vintage engine. */
  readonly hasOldTests: boolean;
  /** What its new code needs, also if it stays. */
  readonly needs: readonly Need[];
}

/** A module that gets Jupiter, for itself and for the modules that inherit from it. */
export interface Host {
  readonly modules: Modules;
  readonly module: BuildModule;
  /** It is one of these itself. */
  readonly below: readonly BuildModule[];
  /** Of all those modules. */
  readonly sources: readonly Source[];
  /** Those that get Jupiter from here. */
  readonly moved: readonly Source[];
}

export const JUNIT_4 = 'junit:junit*';
export const VINTAGE = 'org.junit.vintage:junit-vintage-engine';

export function modulesOf(modules: Modules, { path }: Source): BuildModule[] {
  return modules.of(modules.project.file(path) as ProjectFile);
}

export function sourcesIn(modules: Modules, some: readonly BuildModule[], sources: readonly Source[]): Source[] {
  return sources.filter((source) => modulesOf(modules, source).some((module) => some.includes(module)));
}

/** In Maven, the pom that gives a module its JUnit now. A Gradle script need not apply to those below it. */
function hostOf(modules: Modules, module: BuildModule): BuildModule {
  const declaresJUnit = (each: BuildModule): boolean =>
    [JUNIT_4, VINTAGE].some((dependency) => each.find({ dependency }).some(isUsed));
  return (module.tool === 'maven' && modules.lineageOf(module).find(declaresJUnit)) || module;
}

/** Those that others inherit from come first. */
export function hostsOf(modules: Modules, sources: readonly Source[]): Host[] {
  const movedBy = new Map<BuildModule, Source[]>();
  const moved = sources.filter(({ isMoved }) => isMoved);
  for (const module of modules.all) {
    const own = sourcesIn(modules, [module], moved);
    const host = own.length > 0 ? hostOf(modules, module) : undefined;
    if (host) movedBy.set(host, [...(movedBy.get(host) ?? []), ...own]);
  }
  return [...movedBy]
    .map(([module, own]) => {
      const below = modules.below(module);
      return { modules, module, below, sources: sourcesIn(modules, below, sources), moved: own };
    })
    .sort((a, b) => b.below.length - a.below.length);
}

/** On the vintage engine a category does not count as its supertypes, so a filter would select other tests. */
export function whyCategoriesDiffer({ sources }: Host): string | undefined {
  const staying = sources.find(({ isMoved, needs }) => !isMoved && needs.includes('category-supertypes'));
  return (
    staying &&
    `${staying.path} stays, and the build would no longer select it by the supertypes of its categories; list those too`
  );
}
