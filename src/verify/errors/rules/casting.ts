import { findPart, isIdentical, isInterface, isObject, upperBounds } from '../../../project/model/forms.js';
import { isFinalClass, supertypeNamed } from '../../../project/model/hierarchy.js';
import type { ClassType, Type } from '../../../project/model/model.js';
import { boxed, unboxed } from '../../../types/algebra/conversions.js';
import { isSubtype, widensTo } from '../../../types/algebra/subtyping.js';
import type { Context } from '../../../types/context.js';

function isConcrete(type: Type): boolean {
  return !findPart(type, (part) => part.kind !== 'class' && part.kind !== 'array' && part.kind !== 'primitive');
}

function boundOf(argument: Type): Type | undefined {
  return (argument.kind === 'variable' ? argument.captured : argument.kind === 'wildcard' ? argument : undefined)
    ?.upper;
}

/** JLS 4.5. */
function areProvablyDistinct(first: Type, second: Type): boolean {
  if (isConcrete(first) && isConcrete(second)) return !isIdentical(first, second);
  const [concrete, bound] = isConcrete(first) ? [first, boundOf(second)] : [second, boundOf(first)];
  return !!bound && isConcrete(concrete) && isConcrete(bound) && isSubtype(concrete, bound, true) === 'no';
}

function areDisjointClasses(first: ClassType, second: ClassType): boolean {
  const upwards = supertypeNamed(first, second.name);
  const [seen, written] = upwards ? [upwards, second] : [supertypeNamed(second, first.name), first];
  if (seen) {
    return seen.arguments.some((argument, index) =>
      areProvablyDistinct(argument, written.arguments[index] ?? argument),
    );
  }
  if (!first.info || !second.info) return false;
  if (!isInterface(first.info) && !isInterface(second.info)) return true;
  return isFinalClass(first.info) || isFinalClass(second.info);
}

function areDisjointBounds(first: Type, second: Type): boolean {
  if (isObject(first) || isObject(second)) return false;
  if (first.kind === 'class' && second.kind === 'class') return areDisjointClasses(first, second);
  if (first.kind === 'array' && second.kind === 'array') {
    const isPrimitive = first.element.kind === 'primitive' || second.element.kind === 'primitive';
    return isPrimitive ? !isIdentical(first.element, second.element) : areDisjoint(first.element, second.element);
  }
  if (first.kind === 'array') return isSubtype(first, second) === 'no';
  return second.kind === 'array' && isSubtype(second, first) === 'no';
}

/** JLS 5.1.6.1: whether no object can have both reference types. */
export function areDisjoint(first: Type, second: Type): boolean {
  if (first.kind === 'null' || second.kind === 'null') return false;
  return upperBounds(first).some((one) => upperBounds(second).some((other) => areDisjointBounds(one, other)));
}

/** JLS 5.5, for types that are known in full. */
export function isCastable(context: Context, from: Type, to: Type): boolean {
  if (from.kind === 'primitive') {
    if (from.name === 'void') return false;
    if (to.kind === 'primitive') return (from.name === 'boolean') === (to.name === 'boolean');
    return isSubtype(boxed(context, from), to) !== 'no';
  }
  if (to.kind !== 'primitive') return !areDisjoint(from, to);
  const value = unboxed(from);
  return value ? widensTo(value.name, to.name) : from.kind !== 'null' && !areDisjoint(from, boxed(context, to));
}
