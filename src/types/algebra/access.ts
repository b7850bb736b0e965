import { upperBounds } from '../../project/model/forms.js';
import { ancestryOf, inheritsFrom, outermostOf, supertypeNamed } from '../../project/model/hierarchy.js';
import type { ClassInfo, FieldInfo, MethodInfo, Type, Verdict } from '../../project/model/model.js';
import { any } from './verdict.js';

/** Where a member is used. */
export interface AccessSite {
  readonly packageName: string;
  /** The classes around the use, from the innermost. */
  classes(): readonly ClassInfo[];
  /** The receiver's type. It is left out where `this`, `super` or an anonymous class opens up what is protected. */
  readonly receiver: Type | undefined;
}

function mayHideClasses(type: Type): boolean {
  return type.kind === 'class' && (!type.info || ancestryOf(type.info).hidesClasses);
}

/** JLS 6.6. Unknown for a protected member where a missing superclass may inherit it. */
export function isAccessibleFrom(member: ClassInfo | FieldInfo | MethodInfo, site: AccessSite): Verdict {
  const { modifiers } = member;
  const { receiver } = site;
  const owner = 'owner' in member ? member.owner : (member.outer ?? member);
  if (modifiers.has('public')) return 'yes';
  if (modifiers.has('private'))
    return site.classes().some(({ name }) => name === outermostOf(owner).name) ? 'yes' : 'no';
  if (owner.packageName === site.packageName) return 'yes';
  if (!modifiers.has('protected')) return 'no';
  if (member.kind === 'constructor') return receiver ? 'no' : 'yes';
  // JLS 6.6.2: a subclass reaches an instance member only through its own type.
  const needsOwnType = receiver && 'owner' in member && !modifiers.has('static');
  return any(site.classes(), (info) => {
    const inherits = inheritsFrom(info, owner.name) ? 'yes' : ancestryOf(info).hidesClasses ? 'unknown' : 'no';
    if (!needsOwnType || supertypeNamed(receiver, info.name)) return inherits;
    return inherits !== 'no' && upperBounds(receiver).some(mayHideClasses) ? 'unknown' : 'no';
  });
}
