import { isIdentifier, type MethodPattern, type Node, parseMethodPattern, type Types, UsageError } from 'jvmshift';

export interface Renaming {
  /** The pattern as it was given. */
  readonly method: string;
  readonly pattern: MethodPattern;
  readonly name: string;
  readonly to: string;
}

export function renamingOf({ method, to }: Pick<Renaming, 'method' | 'to'>, types?: Types<Node>): Renaming {
  const pattern = parseMethodPattern(method, types);
  const name = pattern.exactName;
  if (name === undefined) throw new UsageError(`--method must name one method, not ${pattern.name}`);
  if (!isIdentifier(to, 'java')) throw new UsageError(`--to ${JSON.stringify(to)} is not a valid name for a method`);
  if (to === name) throw new UsageError('--to is the name that the method has already');
  return { method, pattern, name, to };
}

export function simpleOwnerOf({ owner }: MethodPattern): string {
  return owner.replace(/.*[.$]/, '');
}
