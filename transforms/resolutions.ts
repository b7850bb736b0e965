import type { Resolution } from 'jvmshift';

export function resolved<Target>(resolution: Resolution<Target>): Target | undefined {
  return resolution.kind === 'resolved' ? resolution.target : undefined;
}

/** The target, or where that is not known, what it may be. */
export function possibleTargets<Target>(resolution: Resolution<Target>): readonly Target[] {
  return resolution.kind === 'resolved' ? [resolution.target] : resolution.candidates;
}
