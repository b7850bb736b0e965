import type { ClassInfo, PrimitiveName, PrimitiveType, Type, Verdict } from '../../project/model/model.js';
import { classType, INT, isObject, primitive, upperBounds } from '../../project/model/forms.js';
import { type Subtyping, widensTo } from './subtyping.js';
import { verdict } from './verdict.js';

export interface Library {
  classNamed(name: string): ClassInfo | undefined;
}

const BOXES: Readonly<Record<PrimitiveName, string>> = {
  boolean: 'java.lang.Boolean',
  byte: 'java.lang.Byte',
  short: 'java.lang.Short',
  char: 'java.lang.Character',
  int: 'java.lang.Integer',
  long: 'java.lang.Long',
  float: 'java.lang.Float',
  double: 'java.lang.Double',
  void: 'java.lang.Void',
};

export function libraryType(library: Library, name: string, typeArguments: readonly Type[] = []): Type {
  const info = library.classNamed(name);
  return info ? classType(info, typeArguments) : { kind: 'class', name, arguments: typeArguments, info };
}

export function boxed(library: Library, type: Type): Type {
  return type.kind === 'primitive' ? libraryType(library, BOXES[type.name]) : type;
}

/** The primitive type that a type is or unboxes to. */
export function unboxed(type: Type): PrimitiveType | undefined {
  if (type.kind === 'primitive') return type.name === 'void' ? undefined : type;
  for (const bound of upperBounds(type)) {
    if (bound.kind !== 'class' || !bound.name.startsWith('java.lang.')) continue;
    const name = (Object.keys(BOXES) as PrimitiveName[]).find((key) => BOXES[key] === bound.name);
    if (name && name !== 'void') return primitive(name);
  }
  return undefined;
}

/** JLS 5.6. */
export function promoted(types: readonly PrimitiveType[]): PrimitiveType {
  return types.reduce((widest, type) => (widensTo(widest.name, type.name) ? type : widest), INT);
}

/** JLS 5.3: a strict invocation context allows widening and unchecked conversion, a loose one also boxing. */
export function isConvertible(library: Library, rules: Subtyping, from: Type, to: Type, isLoose: boolean): Verdict {
  if (from.kind === 'primitive' && from.name === 'void') return 'no';
  if (from.kind === 'unknown' && isObject(to)) return isLoose ? 'yes' : 'unknown';
  if (from.kind === 'unknown' || to.kind === 'unknown' || (from.kind === 'primitive') === (to.kind === 'primitive')) {
    return rules.isSubtype(from, to, true);
  }
  if (!isLoose) return 'no';
  if (to.kind !== 'primitive') return rules.isSubtype(boxed(library, from), to);
  const value = unboxed(from);
  if (!value && upperBounds(from).some((bound) => bound.kind === 'unknown')) return 'unknown';
  return verdict(value !== undefined && widensTo(value.name, to.name));
}
