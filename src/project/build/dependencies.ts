import type { Coordinates, LocalCaches } from './local-caches.js';
import type { Poms } from './pom.js';
import { compareVersions } from './versions.js';

export interface Dependency extends Coordinates {
  /** Empty where dependency management or a platform sets it. */
  readonly version: string;
  readonly scope?: string | undefined;
  readonly isOptional?: boolean;
  /** Each as `group:artifact`, where either may be `*`. */
  readonly exclusions?: readonly string[];
}

/** What a build file asks for. */
export interface Requests {
  readonly tool: 'maven' | 'gradle';
  readonly folder: string;
  readonly dependencies: readonly Dependency[];
  /** Imported bills of materials. */
  readonly platforms: readonly Coordinates[];
  /** The versions that the build sets itself, by `keyOf`. */
  readonly managed: ReadonlyMap<string, Dependency>;
  /** Jars that it names by their paths. */
  readonly files: readonly string[];
}

export function keyOf({ group, artifact, classifier }: Coordinates): string {
  return `${group}:${artifact}:${classifier ?? ''}`;
}

function isExcluded({ group, artifact }: Coordinates, exclusions: readonly string[]): boolean {
  return [`${group}:${artifact}`, `${group}:*`, `*:${artifact}`, '*:*'].some((form) => exclusions.includes(form));
}

function isTransitive({ scope = 'compile', isOptional }: Dependency): boolean {
  return !isOptional && (scope === 'compile' || scope === 'runtime');
}

/**
 * The cached jars of the direct and transitive dependencies. Of two versions Maven takes the nearer, Gradle the higher.
 */
export function resolveJars(requests: Requests, poms: Poms, caches: LocalCaches): string[] {
  const tables = [requests.managed, ...requests.platforms.map((platform) => poms.cached(platform)?.managed)];
  const managedVersion = (dependency: Dependency): string | undefined =>
    tables.map((table) => table?.get(keyOf(dependency))?.version).find(Boolean);
  const chosen = new Map<string, Dependency>();
  const pending = requests.dependencies.map((direct) => ({
    ...direct,
    version: direct.version || (managedVersion(direct) ?? ''),
  }));
  for (const wanted of pending) {
    const dependency = caches.pinned(wanted);
    const rival = chosen.get(keyOf(dependency));
    if (rival && (requests.tool === 'maven' || compareVersions(dependency.version, rival.version) <= 0)) continue;
    chosen.set(keyOf(dependency), dependency);
    const { exclusions = [] } = dependency;
    const pom = poms.sibling(dependency, requests.folder) ?? poms.cached(dependency);
    for (const next of pom?.dependencies.filter(isTransitive) ?? []) {
      if (isExcluded(next, exclusions)) continue;
      const version = managedVersion(next) ?? next.version;
      pending.push({ ...next, version, exclusions: [...exclusions, ...(next.exclusions ?? [])] });
    }
  }
  return [...requests.files, ...[...chosen.values()].flatMap((dependency) => caches.find(dependency, 'jar') ?? [])];
}
