import {
  type ClassInfo,
  erasure,
  type FieldInfo,
  type LocalInfo,
  membersOf,
  type MethodInfo,
  type Node,
  type Type,
  typeName,
} from 'jvmshift';
import { declaredSupertypes, outermost } from '../classes.js';
import { possibleTargets, resolved } from '../resolutions.js';
import type { Context } from './context.js';

export function classOf(type: Type): ClassInfo | undefined {
  const erased = erasure(type);
  return erased.kind === 'class' ? erased.info : undefined;
}

export function classNameOf(type: Type): string | undefined {
  const erased = erasure(type);
  return erased.kind === 'class' ? erased.name : undefined;
}

/** JLS 6.6.1, without what `protected` grants to subclasses. */
export function isVisible(modifiers: ReadonlySet<string>, owner: ClassInfo, from: ClassInfo): boolean {
  if (modifiers.has('public')) return true;
  if (modifiers.has('private')) return outermost(owner).name === outermost(from).name;
  return owner.packageName === from.packageName;
}

export function isOverridable({ modifiers, owner }: MethodInfo): boolean {
  if (['final', 'private', 'static'].some((modifier) => modifiers.has(modifier))) return false;
  return !owner.modifiers.has('final') && owner.kind !== 'record';
}

export function calledMethod({ types }: Pick<Context, 'types'>, node: Node): MethodInfo | undefined {
  return resolved(types.targetOf(node));
}

/** The variable that a name stands for, or may stand for unless an unknown class declares one too. */
export function variableAt({ types }: Pick<Context, 'types'>, name: Node): LocalInfo<Node> | FieldInfo | undefined {
  return possibleTargets(types.variableOf(name))[0];
}

/** The body of a method that this file declares. */
export function bodyOf({ root, types, file }: Context, method: MethodInfo): Node | undefined {
  if (method.place?.path !== file.absolutePath) return undefined;
  const declarations = root.node.occurrences(method.name).flatMap(({ parent }) => parent ?? []);
  const declaration = declarations.find(
    (node) => node.type === 'method_declaration' && types.methodOf(node) === method,
  );
  return declaration?.field('body') ?? undefined;
}

export function methodsNamed(info: ClassInfo, name: string): MethodInfo[] {
  return membersOf(info).methods.filter((method) => method.name === name);
}

/** Whether all of a class's supertypes were found. */
export function isComplete(info: ClassInfo): boolean {
  const isFound = (type: Type): boolean => !!classOf(type) || classNameOf(type) === 'java.lang.Object';
  return declaredSupertypes(info).every(isFound);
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
