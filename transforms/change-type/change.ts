import { type ClassInfo, isIdentifier, qualifierOf, simpleNameOf, UsageError } from 'jvmshift';

/** A canonical class name, split at its last dot. */
export interface ClassName {
  readonly full: string;
  /** The package, or the class around a nested one. */
  readonly qualifier: string;
  readonly simple: string;
}

export interface Change {
  readonly from: ClassName;
  readonly to: ClassName;
}

/** A class that the project declares and whose new name is free, so that its declaration is renamed too. */
export interface RenamedClass {
  readonly name: string;
  readonly absolutePath: string;
  /** Absolute. Undefined if the file can stay where it is. */
  readonly newPath: string | undefined;
}

export interface Plan {
  readonly renamed: readonly RenamedClass[];
  /** The classes that an earlier run has renamed, and whose files are still at their old paths. */
  readonly unmoved: readonly RenamedClass[];
  /** The packages that lose their last class. */
  readonly emptiedPackages: readonly string[];
}

function splitName(full: string): ClassName {
  return { full, qualifier: qualifierOf(full), simple: simpleNameOf(full) };
}

function nameFrom(flag: string, name: string): ClassName {
  if (name.split('.').every((part) => isIdentifier(part, 'java'))) return splitName(name);
  throw new UsageError(`--${flag} ${JSON.stringify(name)} is not a class name such as java.util.Map.Entry`);
}

/** All pairs are applied at once, so none may build on another. */
function checkIndependent({ from, to }: Change, other: Change): void {
  const contains = (outer: ClassName, { full }: ClassName): boolean => `${full}.`.startsWith(`${outer.full}.`);
  if (from.full === other.from.full) throw new UsageError(`--from ${from.full} is given twice`);
  const inner = [from, to].find((name) => contains(other.from, name));
  if (inner)
    throw new UsageError(`${inner.full} is changed by --from ${other.from.full} too; run the two one after the other`);
}

export function changesOf(options: { readonly from: readonly string[]; readonly to: readonly string[] }): Change[] {
  const { from, to } = options;
  if (from.length !== to.length)
    throw new UsageError(`each --from needs its own --to, but there are ${from.length} and ${to.length}`);
  const changes = from.map((name, index) => ({ from: nameFrom('from', name), to: nameFrom('to', to[index] ?? '') }));
  for (const change of changes) {
    if (change.from.full === change.to.full) throw new UsageError('--from and --to name the same class');
    for (const other of changes) if (other !== change) checkIndependent(change, other);
  }
  return changes;
}

export function isRenamed({ from }: Change, { renamed }: Plan): boolean {
  return renamed.some(({ name }) => name === from.full);
}

/** A qualifier that starts with a capital is taken for a class, since that class may be missing. */
export function isNested({ qualifier }: ClassName): boolean {
  return /^\p{Lu}/u.test(simpleNameOf(qualifier));
}

export function isWithin(info: ClassInfo, { full }: ClassName): boolean {
  return info.name === full || info.name.startsWith(`${full}.`);
}
