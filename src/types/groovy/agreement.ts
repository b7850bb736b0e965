import { erasure, isIdentical, isObject, isRaw, unknown } from '../../project/model/forms.js';
import { supertypeNamed } from '../../project/model/hierarchy.js';
import type { ClassType, Type } from '../../project/model/model.js';
import { boxed, type Library } from '../algebra/conversions.js';
import { isSubtype } from '../algebra/subtyping.js';

const VARYING = unknown('the values differ in their type arguments');

function withAgreedArguments(top: ClassType, types: readonly Type[]): Type {
  const forms = types.map((type) => supertypeNamed(type, top.name));
  if (isRaw(top)) return top;
  const agreed = (argument: Type, index: number): Type =>
    forms.every((form) => isIdentical(form?.arguments[index] ?? VARYING, argument)) ? argument : VARYING;
  return { ...top, arguments: top.arguments.map(agreed) };
}

/**
 * The one of the types that all the others are subtypes of; unknown if one of them is, and undefined if there is none.
 * A mere common supertype, such as the Serializable of a list and a string, would say "not a list" of a list.
 */
export function agreedType(library: Library, all: readonly Type[]): Type | undefined {
  const [first] = all;
  if (!first || all.every((type) => isIdentical(type, first))) return first;
  const missing = all.find((type) => type.kind === 'unknown');
  if (missing) return missing;
  const types = all.filter((type) => type.kind !== 'null').map((type) => boxed(library, type));
  const isTop = (top: Type): boolean =>
    types.every((type) => isIdentical(type, top) || (top.kind === 'class' && isSubtype(type, erasure(top)) === 'yes'));
  const top = types.find(isTop);
  if (top?.kind !== 'class') return top;
  return isObject(top) ? undefined : withAgreedArguments(top, types);
}
