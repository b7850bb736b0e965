import type { ClassInfo, Declaration, FieldInfo, MethodInfo, Type } from '../../../project/model/model.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { isAccessibleFrom } from '../../../types/algebra/access.js';
import type { Context } from '../../../types/context.js';
import { enclosingClasses } from '../../../types/scopes/environment.js';

export type Access = 'private' | 'package-private' | 'protected' | 'public';

/** From the narrowest to the widest. */
export const ACCESS_LEVELS: readonly Access[] = ['private', 'package-private', 'protected', 'public'];

export function accessOf({ modifiers }: Declaration): Access {
  return ACCESS_LEVELS.find((level) => modifiers.has(level)) ?? 'package-private';
}

/** `receiver` is the type through which an instance member is reached, unless that is `super`. */
export function mayAccess(
  context: Context,
  at: SyntaxNode,
  member: ClassInfo | FieldInfo | MethodInfo,
  receiver?: Type,
): boolean {
  const classes = (): ClassInfo[] => enclosingClasses(context, at);
  return isAccessibleFrom(member, { packageName: context.scope.packageName, classes, receiver }) !== 'no';
}

export function mayAccessClass(context: Context, at: SyntaxNode, info: ClassInfo): boolean {
  return info.place?.path === context.scope.path || mayAccess(context, at, info);
}
