/** When a call may go to another method than it did. */

import { supertypeNamed } from '../../project/model/hierarchy.js';
import type { MethodInfo, Type } from '../../project/model/model.js';
import { argumentsOf } from '../../syntax/calls.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { isSameText, type KeptUse } from './kept-uses.js';
import { areInterchangeable, takesIndexAsElement } from './overloads.js';
import type { Known, Referent } from './referents.js';
import type { FilePair } from './versions.js';

import { hasSameOwner, hasSameParameters, isSameType, namer } from './same-names.js';

type MethodReferent = Referent & { kind: 'method' };

function haveArgumentsChanged(pair: FilePair, { before, after }: KeptUse): boolean {
  if (after.role !== 'call' || after.whole.type === 'method_reference') return false;
  const [olds, nexts] = [argumentsOf(before.whole), argumentsOf(after.whole)];
  const hasRenamedType = (argument: SyntaxNode): boolean => {
    const type = pair.before.types.typeOf(argument);
    return namer(pair, true)(type) !== namer(pair, false)(type);
  };
  const isEdited = (old: SyntaxNode, index: number): boolean => !isSameText(old, nexts[index] ?? null);
  return olds.length !== nexts.length || olds.some(isEdited) || olds.some(hasRenamedType);
}

/** Whether two methods that are declared apart stand for the same call. */
export function isSameCall(pair: FilePair, use: KeptUse, old: MethodReferent, next: MethodReferent): boolean {
  const [was, is] = [old.symbol, next.symbol];
  const isSameSite = isSameType(pair, old.site, next.site) || hasSameOwner(pair, was, is);
  const isQualified = use.after.qualifier !== null;
  const overrides = (): boolean =>
    pair.after.types
      .overriddenBy(is)
      .some((each) => hasSameOwner(pair, was, each) && hasSameParameters(pair, was, each)) ||
    pair.before.types
      .overriddenBy(was)
      .some((each) => hasSameOwner(pair, each, is) && hasSameParameters(pair, each, is));
  if (hasSameParameters(pair, was, is) ? isSameSite || isQualified || overrides() : overrides()) return true;
  if (haveArgumentsChanged(pair, use) || areInterchangeable(was, is)) return true;
  // A receiver of an unrelated type has other methods, of which the call has to take one.
  const inherits = (site: Type | undefined, { owner }: MethodInfo): boolean =>
    !!site && !!supertypeNamed(site, owner.name);
  const isRelated = inherits(next.site, was) || inherits(old.site, is) || takesIndexAsElement(was, is);
  const isOtherClass = is.kind === 'constructor' ? was.owner.name !== is.owner.name : !isRelated;
  return isQualified && isOtherClass && !isSameType(pair, old.site, next.site);
}

export function isOtherOverload(pair: FilePair, use: KeptUse, old: Known, next: Known): boolean {
  const areMethods = old.kind === 'method' && next.kind === 'method';
  return areMethods && hasSameOwner(pair, old.symbol, next.symbol) && haveArgumentsChanged(pair, use);
}
