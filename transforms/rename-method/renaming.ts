import {
  type Analysis,
  erasedName,
  isIdentifier,
  keyOf,
  type MethodInfo,
  type MethodPattern,
  type MethodSet,
  type Obstacle,
  parseMethodPattern,
  type Reference,
  type Root,
  type Types,
  UsageError,
} from 'jvmshift';

export interface Renaming {
  /** The pattern as it was given. */
  readonly method: string;
  readonly pattern: MethodPattern;
  readonly name: string;
  readonly to: string;
  /** Whether a method of the new name exists, and only the uses change. */
  readonly callsOnly: boolean;
}

/** A method of the old or the new name in a class that has supertypes. */
export interface Overload {
  readonly name: string;
  readonly isRenamed: boolean;
  readonly signature: string;
  /** The erased names, where they are known; undefined with variable arity. */
  readonly parameters: readonly (string | undefined)[] | undefined;
  readonly supertypes: readonly string[];
}

/** What the whole project has to agree on. */
export interface Plan {
  /** The methods that get the new name. */
  readonly family: MethodSet;
  /** Whether the project has Groovy code besides its build scripts. */
  readonly hasGroovy: boolean;
  /** Empty without Groovy. */
  readonly overloads: readonly Overload[];
  /** The simple names of the classes that have the method. Empty without Groovy. */
  readonly classNames: readonly string[];
  /** With `--calls-only`, the keys of the methods that the new one may run. */
  readonly runBySuccessors: readonly string[];
}

/** One file, and what is being renamed. */
export interface Context extends Renaming, Plan {
  readonly root: Root;
  readonly analysis: Analysis;
}

/** A reference that gets the new name, or that a person has to look at. */
export type Use = { readonly reference: Reference } & (
  { rename(message: string): void } | { readonly obstacle: Obstacle }
);

export function renamingOf(
  { method, to, callsOnly }: Pick<Renaming, 'method' | 'to' | 'callsOnly'>,
  types?: Types,
): Renaming {
  const pattern = parseMethodPattern(method, types);
  const name = pattern.exactName;
  if (name === undefined) throw new UsageError(`--method must name one method, not ${pattern.name}`);
  if (!isIdentifier(to, 'java')) throw new UsageError(`--to ${JSON.stringify(to)} is not a valid name for a method`);
  if (to === name) throw new UsageError('--to is the name that the method has already');
  return { method, pattern, name, to, callsOnly };
}

export function isRenamed({ family }: Pick<Plan, 'family'>, method: MethodInfo): boolean {
  return method.name === family.name && family.keys.includes(keyOf(method));
}

export function takesParametersOf(pattern: MethodPattern, { parameters }: MethodInfo): boolean {
  return pattern.matchesParameters(parameters.map(({ type }) => erasedName(type)));
}
