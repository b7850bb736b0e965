/** What becomes of an unqualified name when the method or class around it changes. */

import { OBJECT } from '../../project/model/forms.js';
import { inheritsFrom } from '../../project/model/hierarchy.js';
import type { ClassInfo, FieldInfo, MethodInfo } from '../../project/model/model.js';
import { isStatic } from '../../types/algebra/members.js';
import { contextOf } from '../../types/file-types.js';
import { enclosingClasses } from '../../types/scopes/environment.js';
import { memberAround } from '../errors/rules/surroundings.js';
import { holdsNewText, type KeptUse } from './kept-uses.js';
import type { Known, Use } from './referents.js';
import type { FilePair, OpenVersion } from './versions.js';

/** The class around a use from which it has the member. */
function providerOf({ types }: OpenVersion, use: Use, { owner }: FieldInfo | MethodInfo): ClassInfo | undefined {
  const classes = use.qualifier ? [] : enclosingClasses(contextOf(types), use.name);
  return classes.find(
    (info) => info.name === owner.name || inheritsFrom(info, owner.name) || owner.name === OBJECT.name,
  );
}

function memberOf(referent: Known): FieldInfo | MethodInfo | undefined {
  return referent.kind === 'field' || referent.kind === 'method' ? referent.symbol : undefined;
}

/** As with `toString()` in an anonymous class that becomes a lambda. */
export function isOnOtherObject(pair: FilePair, use: KeptUse, old: Known, next: Known): boolean {
  const [was, is] = [memberOf(old), memberOf(next)];
  if (!was || !is || isStatic(is) || is.kind === 'constructor' || use.after.qualifier) return false;
  const [from, to] = [providerOf(pair.before, use.before, was), providerOf(pair.after, use.after, is)];
  return !!from && !!to && (from.simpleName === '') !== (to.simpleName === '');
}

/** Whether a class has given up the supertype that the member came from, and so has to take it from elsewhere. */
export function isWithoutItsSupertype(pair: FilePair, use: KeptUse, old: Known): boolean {
  const member = memberOf(old);
  const provider = member && providerOf(pair.before, use.before, member);
  if (!member || !provider || provider.name === member.owner.name || member.owner.name === OBJECT.name) return false;
  const now = pair.after.types.classNamed(provider.name);
  return !!now && !inheritsFrom(now, member.owner.name);
}

/** Whether code was extracted into a new method, which has a parameter for a local that it used. */
export function isMovedWithParameter(pair: FilePair, old: Known, next: Known): boolean {
  if (old.kind !== 'local' || next.kind !== 'local') return false;
  const method = memberAround(next.declaration);
  const name = method?.field('parameters')?.contains(next.declaration) ? method.field('name') : null;
  const isInAnonymousClass = method?.parent?.parent?.type === 'object_creation_expression';
  return !!name && holdsNewText(pair, name) && !isInAnonymousClass;
}
