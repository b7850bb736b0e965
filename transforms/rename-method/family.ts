import type { MethodPattern } from 'jvmshift';
import type { ClassFact, MethodFact } from './hierarchy.js';

/** The methods that get the new name, as plain data for every thread. */
export interface Family {
  readonly keys: readonly string[];
  /** The pattern's class is the project's, and not a library's. */
  readonly isOwnMethod: boolean;
  /** Method patterns that cover them, for calls whose target is not known for sure. */
  readonly patterns: readonly string[];
}

/** The methods that the pattern names, and all that override them or are overridden, however indirectly. */
export function relativesIn(classes: readonly ClassFact[]): MethodFact[] {
  const groups = classes.flatMap((fact) => fact.groups);
  const keys = new Set(groups.flat().flatMap(({ key, isNamed }) => (isNamed ? key : [])));
  for (let count = 0; count < keys.size;) {
    count = keys.size;
    const joined = groups.filter((group) => group.some(({ key }) => keys.has(key)));
    for (const { key } of joined.flat()) keys.add(key);
  }
  return groups.flat().filter(({ key }) => keys.has(key));
}

/** The simple names of the classes that have one of the methods. Their subclasses need not mention it. */
export function holdersOf(relatives: readonly MethodFact[], classes: readonly ClassFact[]): string[] {
  const overridable = relatives.filter(({ isOverridable }) => isOverridable);
  const facts = new Set(overridable);
  const heirs = classes.filter(({ groups, isFinal }) => !isFinal && groups.flat().some((method) => facts.has(method)));
  const libraries = overridable
    .filter(({ origin }) => origin !== 'source')
    .map(({ owner }) => owner.replace(/.*\./, ''));
  const names = [...heirs.map(({ simpleName }) => simpleName), ...libraries];
  return [...new Set(names)].filter((name) => /^[\p{L}\p{N}_$]+$/u.test(name));
}

/** A method of a library can get a new name only in its users, and only if the pattern asks for just that. */
export function obstaclesAmong(relatives: readonly MethodFact[], isOwnMethod: boolean): string[] {
  return relatives.flatMap(({ signature, origin, isNamed, obstacle }) => {
    if (origin !== 'source' && (isOwnMethod || !isNamed))
      return `it overrides or is ${signature}, which is outside the project`;
    return obstacle ? `${signature} ${obstacle}` : [];
  });
}

export function familyOf(
  relatives: readonly MethodFact[],
  { owner, name, parameters }: MethodPattern,
  isOwnMethod: boolean,
): Family {
  // A local class has no name that a pattern could give.
  const tops = relatives.filter(({ overridesNothing, signature }) => overridesNothing && !/[@<]/.test(signature));
  return {
    isOwnMethod,
    keys: [...new Set(relatives.map(({ key }) => key))],
    patterns: [...new Set([`${owner} ${name}(${parameters.join(', ')})`, ...tops.map(({ signature }) => signature)])],
  };
}
