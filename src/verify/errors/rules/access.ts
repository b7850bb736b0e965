import { thisType } from '../../../project/model/forms.js';
import { gapAbove, inheritsFrom, outermostOf, supertypeNamed } from '../../../project/model/hierarchy.js';
import type { ClassInfo, Declaration, FieldInfo, Type } from '../../../project/model/model.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { isStatic } from '../../../types/algebra/members.js';
import type { Context } from '../../../types/context.js';
import { enclosingClasses } from '../../../types/scopes/environment.js';

export type Access = 'private' | 'package-private' | 'protected' | 'public';

/** From the narrowest to the widest. */
export const ACCESS_LEVELS: readonly Access[] = ['private', 'package-private', 'protected', 'public'];

export function accessOf({ modifiers }: Declaration): Access {
  return ACCESS_LEVELS.find((level) => modifiers.has(level)) ?? 'package-private';
}

/** JLS 6.6. `site` is the type through which an instance member is reached, unless that is `super`. */
function mayAccess(context: Context, at: SyntaxNode, member: Declaration, owner: ClassInfo, site?: Type): boolean {
  const access = accessOf(member);
  if (access === 'public') return true;
  if (access === 'private') {
    const top = outermostOf(owner);
    return top.kind === 'script' || enclosingClasses(context, at).some(({ name }) => name === top.name);
  }
  if (owner.packageName === context.scope.packageName) return true;
  const mayInherit = (info: ClassInfo): boolean => inheritsFrom(info, owner.name) || !!gapAbove(thisType(info));
  const isOwnType = (info: ClassInfo): boolean => !site || !!supertypeNamed(site, info.name) || !!gapAbove(site);
  return access === 'protected' && enclosingClasses(context, at).some((info) => mayInherit(info) && isOwnType(info));
}

export function mayAccessField(context: Context, at: SyntaxNode, field: FieldInfo, site?: Type): boolean {
  return mayAccess(context, at, field, field.owner, isStatic(field) ? undefined : site);
}

export function mayAccessClass(context: Context, at: SyntaxNode, info: ClassInfo): boolean {
  return info.place?.path === context.scope.path || mayAccess(context, at, info, info.outer ?? info);
}
