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

function splitName(full: string): ClassName {
  return { full, qualifier: qualifierOf(full), simple: simpleNameOf(full) };
}

export function changeOf(options: { readonly from: string; readonly to: string }): Change {
  for (const flag of ['from', 'to'] as const) {
    if (options[flag].split('.').every((part) => isIdentifier(part, 'java'))) continue;
    throw new UsageError(`--${flag} ${JSON.stringify(options[flag])} is not a class name such as java.util.Map.Entry`);
  }
  if (options.from === options.to) throw new UsageError('--from and --to name the same class');
  return { from: splitName(options.from), to: splitName(options.to) };
}

/** A qualifier that starts with a capital is taken for a class, since that class may be missing. */
export function isNested({ qualifier }: ClassName): boolean {
  return /^\p{Lu}/u.test(simpleNameOf(qualifier));
}

export function isWithin(info: ClassInfo, { full }: ClassName): boolean {
  return info.name === full || info.name.startsWith(`${full}.`);
}
