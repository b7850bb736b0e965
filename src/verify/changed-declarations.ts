import type { ChangedDeclarations, ChangedMember } from './contracts.js';

export const NO_CHANGES: ChangedDeclarations = { classes: [], types: [], supertypes: [], members: [] };

export function isEmpty({ classes, supertypes, members }: ChangedDeclarations): boolean {
  return classes.length + supertypes.length + members.length === 0;
}

function keyOf(entry: string | ChangedMember): string {
  return typeof entry === 'string' ? entry : `${entry.kind} ${entry.owner}#${entry.name}`;
}

/** All the changes, each once, without those that are `known`. */
export function union(all: readonly ChangedDeclarations[], known = NO_CHANGES): ChangedDeclarations {
  function merged<Entry extends string | ChangedMember>(
    of: (changes: ChangedDeclarations) => readonly Entry[],
  ): Entry[] {
    const entries = new Map(all.flatMap(of).map((entry) => [keyOf(entry), entry]));
    for (const entry of of(known)) entries.delete(keyOf(entry));
    return [...entries.values()];
  }
  return {
    classes: merged(({ classes }) => classes),
    types: merged(({ types }) => types),
    supertypes: merged(({ supertypes }) => supertypes),
    members: merged(({ members }) => members),
  };
}
