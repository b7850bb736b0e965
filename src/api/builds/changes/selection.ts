import { type Declaration, isSameSite, type NamedVersion } from '../declaration.js';

/** What a change works on. Each call reads the files as they are then. */
export interface Selection {
  readonly pattern: string;
  readonly selected: () => readonly Declaration[];
  readonly all: () => readonly Declaration[];
}

/** The declarations whose own text holds the coordinates of these. */
export function entriesOrSelves(declarations: readonly Declaration[]): Declaration[] {
  return [...new Set(declarations.map((declaration) => declaration.entry ?? declaration))];
}

export function usersOf({ site }: Pick<NamedVersion, 'site'>, among: readonly Declaration[]): Declaration[] {
  return among.filter(
    ({ entry, spelling: { version } }) => !entry && version?.named && isSameSite(version.named.site, site),
  );
}

/** The declarations that take their coordinates or their version from this one. */
export function dependentsOf(holder: Declaration, among: readonly Declaration[]): Declaration[] {
  const isManagedByIt = (other: Declaration): boolean =>
    other.artifact === holder.artifact && !other.spelling.version && other.manager(other) === holder;
  return among.filter((other) => other.entry === holder || isManagedByIt(other));
}
