import type { Dependency } from './dependencies.js';
import type { Resolution } from './resolution.js';

/** A library on a module's classpath, whether its build declares it or another library needs it. */
export interface ResolvedDependency {
  /** `group:artifact`. */
  readonly name: string;
  readonly version: string | undefined;
  /** Empty if the local caches lack it, or it has no jar. */
  readonly jars: readonly string[];
  readonly isMissing: boolean;
  /** It is another module of the same Maven build. */
  readonly isSibling: boolean;
  /** Undefined for one that the module's build declares, or inherits. */
  readonly neededBy: ResolvedDependency | undefined;
}

export function resolvedDependenciesOf(resolution: Resolution | undefined): ResolvedDependency[] {
  const resolved = new Map<Dependency, ResolvedDependency>();
  // A library comes after the one that needs it.
  for (const { dependency, neededBy, isAssumed, jars, lacks, isSibling = false } of resolution?.libraries ?? []) {
    resolved.set(dependency, {
      name: `${dependency.group}:${dependency.artifact}`,
      version: (!isAssumed && dependency.version) || undefined,
      jars,
      isMissing: lacks !== undefined,
      isSibling,
      neededBy: neededBy && resolved.get(neededBy),
    });
  }
  return [...resolved.values()];
}
