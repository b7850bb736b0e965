/** Small readings of a type that need no file. */

import { typeName } from '../project/model/display.js';
import { classType, erasure } from '../project/model/forms.js';
import type { ClassInfo, ClassType, Type } from '../project/model/model.js';

/** The class of a type, or of a type variable's bound, if it was found. */
export function classOf(type: Type): ClassInfo | undefined {
  const erased = erasure(type);
  return erased.kind === 'class' ? erased.info : undefined;
}

/** The canonical name of that class, found or not. */
export function classNameOf(type: Type): string | undefined {
  const erased = erasure(type);
  return erased.kind === 'class' ? erased.name : undefined;
}

/** A type as a method pattern names it; undefined if it is unknown. */
export function erasedName(type: Type): string | undefined {
  return type.kind === 'unknown' ? undefined : typeName(erasure(type));
}

export function rawTypeOf(info: ClassInfo): ClassType {
  return classType(info);
}

/** Two uses of a class that is missing are the same type, as they are unknown for the same reason. */
export function isSameType(first: Type, second: Type): boolean {
  if (first.kind === 'unknown') return second.kind === 'unknown' && first.reason === second.reason;
  if (first.kind === 'array' && second.kind === 'array') return isSameType(first.element, second.element);
  // A wildcard and its capture have one name, but Optional<List<?>> is not Optional<List<CAP>>.
  if (first.kind !== 'class' || second.kind !== 'class')
    return first.kind === second.kind && typeName(first) === typeName(second);
  const isSameAt = (argument: Type, index: number): boolean => isSameType(argument, second.arguments[index] ?? first);
  return (
    first.name === second.name && first.arguments.length === second.arguments.length && first.arguments.every(isSameAt)
  );
}
