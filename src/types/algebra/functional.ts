import {
  bindingsOf,
  hasWildcards,
  isClass,
  isInterface,
  mentions,
  OBJECT,
  substitute,
  thisType,
} from '../../project/model/forms.js';
import { gapAbove, linearization } from '../../project/model/hierarchy.js';
import type { ClassInfo, ClassType, MethodInfo, Type } from '../../project/model/model.js';
import { greatestLowerBound } from './lattice.js';
import { isAbstract, memberType, methodsNamed } from './members.js';

/** JLS 9.9. */
export interface FunctionType {
  /** The functional interface without wildcards. */
  readonly ground: ClassType;
  readonly parameters: readonly Type[];
  readonly returnType: Type;
  readonly exceptions: readonly Type[];
}

const abstractMethods = new WeakMap<ClassInfo, MethodInfo | undefined>();

export function isMethodOfObject({ name, parameters }: MethodInfo): boolean {
  if (name === 'equals') return parameters.length === 1 && isClass(parameters[0]?.type, OBJECT.name);
  return parameters.length === 0 && (name === 'hashCode' || name === 'toString');
}

/** The one abstract method of a class or interface, if it has exactly one. */
export function singleAbstractMethod(info: ClassInfo): MethodInfo | undefined {
  if (!abstractMethods.has(info)) {
    const declared = linearization(info).flatMap((type) => type.info?.methods.filter(isAbstract) ?? []);
    const names = [...new Set(declared.map(({ name }) => name))];
    const found = names
      .flatMap((name) => methodsNamed(info, name))
      .filter((m) => isAbstract(m) && !isMethodOfObject(m));
    abstractMethods.set(info, found.length === 1 ? found[0] : undefined);
  }
  return abstractMethods.get(info);
}

/** JLS 9.9, and 18.5.3 where a lambda declares the types of its parameters. */
function withoutWildcards(type: ClassType, info: ClassInfo, method: MethodInfo, declared: readonly Type[]): ClassType {
  const generic = method.parameters.map((parameter) => memberType(thisType(info), method.owner, parameter.type));
  const replace = (argument: Type, index: number): Type => {
    const parameter = info.typeParameters[index];
    if (argument.kind !== 'wildcard' || !parameter) return argument;
    const bounds = parameter.bounds.filter((bound) => !mentions(bound, info.typeParameters));
    const chosen = declared[generic.indexOf(parameter)];
    if (chosen && chosen.kind !== 'primitive') return chosen;
    if (argument.lower) return argument.lower;
    if (argument.upper && (bounds.length === 0 || argument.upper.kind === 'variable')) return argument.upper;
    const outer = bindingsOf(type);
    return greatestLowerBound([argument.upper ?? OBJECT, ...bounds.map((bound) => substitute(bound, outer))]);
  };
  return { ...type, arguments: type.arguments.map(replace) };
}

/** The function that a lambda or method reference must be to have this type; undefined when there is none. */
export function functionTypeOf(target: Type, declared: readonly Type[] = []): FunctionType | undefined {
  if (target.kind === 'intersection') return target.types.map((part) => functionTypeOf(part, declared)).find(Boolean);
  if (target.kind !== 'class' || !target.info || !isInterface(target.info)) return undefined;
  const method = singleAbstractMethod(target.info);
  if (!method) return undefined;
  const ground = hasWildcards(target) ? withoutWildcards(target, target.info, method, declared) : target;
  const seen = (type: Type): Type => memberType(ground, method.owner, type);
  return {
    ground,
    parameters: method.parameters.map(({ type }) => seen(type)),
    returnType: seen(method.returnType),
    exceptions: method.exceptions.map(seen),
  };
}

/** Whether a type that has no known function type may yet have one, because part of it is missing. */
export function mayBeFunctional(type: Type): boolean {
  if (type.kind === 'class' && type.info && !isInterface(type.info)) return false;
  return type.kind !== 'variable' && gapAbove(type) !== undefined;
}
