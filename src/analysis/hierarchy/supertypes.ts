/** What lies above a class, which its own declaration tells. */

import { ancestryOf, isFinalClass, linearization } from '../../project/model/hierarchy.js';
import type { ClassInfo, MethodInfo } from '../../project/model/model.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { declaredMethods, isInheritedBy, isStatic } from '../../types/algebra/members.js';
import type { Analysis } from '../contracts.js';

/** Why a class may have supertypes beyond the known ones; undefined if all were found. */
export function missingSupertypeOf(info: ClassInfo): string | undefined {
  return ancestryOf(info).gap?.reason;
}

/** Whether a method may override another, or be overridden: it is neither static nor private. */
export function isVirtual(method: MethodInfo): boolean {
  return method.kind === 'method' && !isStatic(method) && !method.modifiers.has('private');
}

/** Whether a subclass could put another method in its place. */
export function isOverridable(method: MethodInfo): boolean {
  return isVirtual(method) && !method.modifiers.has('final') && !isFinalClass(method.owner);
}

/** A class and all its supertypes that were found, ending in Object. */
export function classesAbove<N extends SyntaxNode>({ types }: Analysis<N>, info: ClassInfo): ClassInfo[] {
  const known = linearization(info).flatMap((type) => type.info ?? []);
  const object = types.classNamed('java.lang.Object');
  return object && !known.some(({ name }) => name === object.name) ? [...known, object] : known;
}

export function allMethodsNamed<N extends SyntaxNode>(file: Analysis<N>, info: ClassInfo, name: string): MethodInfo[] {
  return classesAbove(file, info)
    .flatMap((owner) => declaredMethods(owner, name))
    .filter((method) => isInheritedBy(info, method));
}
