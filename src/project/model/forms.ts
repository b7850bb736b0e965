import type {
  ArrayType,
  ClassInfo,
  ClassType,
  MethodInfo,
  NullType,
  PrimitiveName,
  PrimitiveType,
  Resolution,
  Type,
  TypeVariable,
  UnknownType,
  WildcardType,
} from './model.js';

export type Bindings = ReadonlyMap<TypeVariable, Type>;

/** It needs no `info`: it has no supertypes, and a search for members looks it up in the JDK at the end. */
export const OBJECT: ClassType = { kind: 'class', name: 'java.lang.Object', arguments: [], info: undefined };
export const STRING = 'java.lang.String';
export const NULL: NullType = { kind: 'null' };
export const BOOLEAN: PrimitiveType = { kind: 'primitive', name: 'boolean' };
export const INT: PrimitiveType = { kind: 'primitive', name: 'int' };

export function primitive(name: PrimitiveName): PrimitiveType {
  return { kind: 'primitive', name };
}

export function unknown(reason: string): UnknownType {
  return { kind: 'unknown', reason };
}

export function notFound(className: string): UnknownType {
  return unknown(`class ${className} was not found`);
}

export function resolved<Target>(target: Target): Resolution<Target> {
  return { kind: 'resolved', target };
}

export function unresolved<Target>(reason: string, candidates: readonly Target[] = []): Resolution<Target> {
  return { kind: 'unknown', reason, candidates };
}

export function arrayOf(element: Type, dimensions = 1): Type {
  let type = element;
  for (let count = 0; count < dimensions; count++) type = { kind: 'array', element: type } satisfies ArrayType;
  return type;
}

export function classType(info: ClassInfo, typeArguments: readonly Type[] = []): ClassType {
  return { kind: 'class', name: info.name, arguments: typeArguments, info };
}

/** The type of `this` in a class: its type parameters are the arguments. */
export function thisType(info: ClassInfo): ClassType {
  const type = classType(info, info.typeParameters);
  const outer = info.outer && !info.modifiers.has('static') && info.kind === 'class' ? thisType(info.outer) : undefined;
  return outer && (outer.arguments.length > 0 || outer.outer) ? { ...type, outer } : type;
}

/** The types of a method's parameters as it is declared, which for an extension method start with the receiver. */
export function declaredSignature({ extendedType, parameters }: MethodInfo): Type[] {
  const types = parameters.map(({ type }) => type);
  return extendedType ? [extendedType, ...types] : types;
}

export function isClass(type: Type | undefined, name: string): boolean {
  return type?.kind === 'class' && type.name === name;
}

export function isObject(type: Type): boolean {
  return isClass(type, OBJECT.name);
}

export function isPrimitive(type: Type | undefined, name: PrimitiveName): boolean {
  return type?.kind === 'primitive' && type.name === name;
}

export function isInterface(info: ClassInfo): boolean {
  return info.kind === 'interface' || info.kind === 'trait' || info.kind === 'annotation';
}

export function isRaw(type: ClassType): boolean {
  return type.arguments.length === 0 && (type.info?.typeParameters.length ?? 0) > 0;
}

export function hasWildcards(type: Type): boolean {
  return type.kind === 'class' && type.arguments.some((argument) => argument.kind === 'wildcard');
}

export function intersection(types: readonly Type[]): Type {
  return types.length > 1 ? { kind: 'intersection', types } : (types[0] ?? OBJECT);
}

/** The types, none of them a variable or an intersection, that a value of this type is known to have. */
export function upperBounds(type: Type): Type[] {
  if (type.kind !== 'variable' && type.kind !== 'intersection' && type.kind !== 'wildcard') return [type];
  const found: Type[] = [];
  const seen = new Set<Type>();
  const visit = (next: Type): void => {
    if (seen.has(next)) return;
    seen.add(next);
    if (next.kind === 'variable') next.bounds.forEach(visit);
    else if (next.kind === 'intersection') next.types.forEach(visit);
    else if (next.kind === 'wildcard') visit(next.upper ?? OBJECT);
    else found.push(next);
  };
  visit(type);
  return found.length > 0 ? found : [OBJECT];
}

/** JLS 4.6: the type without its type arguments; for a type variable, its first bound. */
export function erasure(type: Type): Type {
  const first = upperBounds(type)[0] ?? OBJECT;
  if (first.kind === 'array') return arrayOf(erasure(first.element));
  if (first.kind !== 'class' || (first.arguments.length === 0 && !first.outer)) return first;
  return { kind: 'class', name: first.name, arguments: [], info: first.info };
}

function wildcardOver(upper: Type | undefined, lower: Type | undefined): WildcardType {
  if (upper) return upper.kind === 'wildcard' ? wildcardOver(upper.upper, undefined) : { kind: 'wildcard', upper };
  if (lower) return lower.kind === 'wildcard' ? wildcardOver(undefined, lower.lower) : { kind: 'wildcard', lower };
  return { kind: 'wildcard' };
}

/** The type with its variables replaced; the same object where nothing changes. */
export function mapVariables(type: Type, replace: (variable: TypeVariable) => Type): Type {
  const mapAll = (types: readonly Type[]): readonly Type[] => {
    const mapped = types.map((part) => mapVariables(part, replace));
    return mapped.every((part, index) => part === types[index]) ? types : mapped;
  };
  switch (type.kind) {
    case 'variable':
      return replace(type);
    case 'array': {
      const element = mapVariables(type.element, replace);
      return element === type.element ? type : arrayOf(element);
    }
    case 'wildcard': {
      const upper = type.upper && mapVariables(type.upper, replace);
      const lower = type.lower && mapVariables(type.lower, replace);
      return upper === type.upper && lower === type.lower ? type : wildcardOver(upper, lower);
    }
    case 'intersection': {
      const types = mapAll(type.types);
      return types === type.types ? type : intersection(types);
    }
    case 'class': {
      if (type.arguments.length === 0 && !type.outer) return type;
      const mapped = mapAll(type.arguments);
      const outer = type.outer && (mapVariables(type.outer, replace) as ClassType);
      if (mapped === type.arguments && outer === type.outer) return type;
      return { kind: 'class', name: type.name, arguments: mapped, info: type.info, ...(outer && { outer }) };
    }
    default:
      return type;
  }
}

export function substitute(type: Type, bindings: Bindings): Type {
  return bindings.size === 0 ? type : mapVariables(type, (variable) => bindings.get(variable) ?? variable);
}

/** The first part of a type, itself included, that passes the test. The bounds of variables are not parts. */
export function findPart(type: Type, test: (part: Type) => boolean): Type | undefined {
  if (test(type)) return type;
  for (const part of partsOf(type)) {
    const found = findPart(part, test);
    if (found) return found;
  }
  return undefined;
}

function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'class':
      return type.outer ? [...type.arguments, type.outer] : type.arguments;
    case 'array':
      return [type.element];
    case 'intersection':
      return type.types;
    case 'wildcard':
      return [type.upper ?? type.lower ?? OBJECT];
    default:
      return [];
  }
}

export function mentions(type: Type, variables: readonly Type[]): boolean {
  return variables.length > 0 && findPart(type, (part) => variables.includes(part)) !== undefined;
}

/** Why a type is not known in full, if it is not. */
export function missingPart(type: Type): UnknownType | undefined {
  const part = findPart(type, (p) => p.kind === 'unknown' || (p.kind === 'class' && !p.info && !isObject(p)));
  return part?.kind === 'class' ? notFound(part.name) : (part as UnknownType | undefined);
}

export function bind(variables: readonly TypeVariable[], types: readonly Type[]): Map<TypeVariable, Type> {
  return new Map(variables.map((variable, index) => [variable, types[index] ?? variable]));
}

/** What the type parameters of a class, and of the classes around it, stand for in this type. */
export function bindingsOf(type: ClassType, info = type.info): Map<TypeVariable, Type> {
  const bindings = bind(info?.typeParameters ?? [], type.arguments);
  for (let outer = type.outer, around = info?.outer; outer && around; around = around.outer) {
    if (outer.name !== around.name) continue;
    for (const [variable, argument] of bind(around.typeParameters, outer.arguments)) bindings.set(variable, argument);
    outer = outer.outer;
  }
  return bindings;
}

/** Whether two types are structurally equal. An unknown type equals no other. */
export function isIdentical(first: Type, second: Type): boolean {
  if (first.kind === 'unknown' || first.kind !== second.kind) return false;
  if (first === second) return true;
  if (first.kind === 'variable') return false;
  if ('name' in first && 'name' in second && first.name !== second.name) return false;
  if (first.kind === 'wildcard' && second.kind === 'wildcard' && !first.lower !== !second.lower) return false;
  const [parts, others] = [first, second].map((type) => (type.kind === 'class' ? type.arguments : partsOf(type)));
  return parts?.length === others?.length && (parts ?? []).every((p, i) => isIdentical(p, others?.[i] ?? OBJECT));
}
