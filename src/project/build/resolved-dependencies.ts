import type { ResolvedDependency } from '../contracts.js';
import type { Dependency } from './dependencies.js';
import type { Resolution } from './resolution.js';

export function resolvedDependenciesOf(resolution: Resolution | undefined): ResolvedDependency[] {
  const resolved = new Map<Dependency, ResolvedDependency>();
  // A library comes after the one that needs it.
  for (const { dependency, neededBy, isAssumed, jars, lacks, isSibling = false } of resolution?.libraries ?? []) {
    resolved.set(dependency, {
      name: `${dependency.group}:${dependency.artifact}`,
      version: (!isAssumed && dependency.version) || undefined,
      scope: dependency.scope,
      jars,
      isMissing: lacks !== undefined,
      isSibling,
      neededBy: neededBy && resolved.get(neededBy),
    });
  }
  return [...resolved.values()];
}
