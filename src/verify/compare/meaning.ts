/** Whether the names and calls that a change kept still mean the same declarations. */

import { typeName } from '../../project/model/display.js';
import { erasure } from '../../project/model/forms.js';
import { supertypeNamed } from '../../project/model/hierarchy.js';
import type { FieldInfo, MethodInfo, Type } from '../../project/model/model.js';
import { argumentsOf } from '../../syntax/calls.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { formsOf } from '../../types/algebra/members.js';
import { isMemberRenamed, renamedClass } from '../renamings.js';
import { isImportAdded, isImportReplaced } from './imported-names.js';
import { isSameText, type KeptUse } from './kept-uses.js';
import { isLost } from './lost-names.js';
import { areInterchangeable } from './overloads.js';
import { declarationOf, describe, type Known, type Referent, referentOf } from './referents.js';
import type { FilePair } from './versions.js';

export type MeaningVerdict =
  { readonly kind: 'same' | 'unknown' } | { readonly kind: 'other'; readonly message: string };

type MethodReferent = Referent & { kind: 'method' };

/** Gives the names of classes and types in one version as they will be after the declared renames. */
function namer(pair: FilePair, isOld: boolean): (type: Type | string) => string {
  return (type) => {
    const name = (typeof type === 'string' ? type : typeName(erasure(type))).replace(/@\d+:\d+/g, '');
    const [element = '', brackets = ''] = name.split(/(?=\[)(.*)/);
    return isOld ? renamedClass(element, pair.versions.renamings) + brackets : name;
  };
}

function hasSameParameters(pair: FilePair, old: MethodInfo, next: MethodInfo): boolean {
  const list = (method: MethodInfo, name: (type: Type) => string): string =>
    method.parameters.map(({ type }) => name(type)).join();
  const wanted = list(next, namer(pair, false));
  return formsOf(old).some((form) => [true, false].some((isOld) => list(form, namer(pair, isOld)) === wanted));
}

function hasSameOwner(pair: FilePair, old: MethodInfo | FieldInfo, next: MethodInfo | FieldInfo): boolean {
  // A library's class keeps its name although a package of the project with the same prefix is renamed.
  return [true, false].some((isOld) => namer(pair, isOld)(old.owner.name) === namer(pair, false)(next.owner.name));
}

function isSameType(pair: FilePair, old: Type | undefined, next: Type | undefined): boolean {
  return !!old && !!next && namer(pair, false)(old) === namer(pair, false)(next);
}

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
function isSameCall(pair: FilePair, use: KeptUse, old: MethodReferent, next: MethodReferent): boolean {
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
  const isRelated = inherits(next.site, was) || inherits(old.site, is);
  const isOtherClass = is.kind === 'constructor' ? was.owner.name !== is.owner.name : !isRelated;
  return isQualified && isOtherClass && !isSameType(pair, old.site, next.site);
}

/** Whether a declared rename has given a method its name, so that no call meant it by that name before. */
function isNewlyNamed(pair: FilePair, referent: Known): boolean {
  const { renamings } = pair.versions;
  if (referent.kind !== 'method' || !renamings.some(({ to }) => to === referent.symbol.name)) return false;
  const origin = declarationOf(pair, pair.after, referent);
  if (!origin?.isNew) return false;
  const { text } = pair.versions.linesOf('before', origin.path);
  const oldName = /^[\p{L}\p{N}_$]*/u.exec(text.slice(origin.offset, origin.offset + 200))?.[0] ?? '';
  return isMemberRenamed(oldName, referent.symbol.name, renamings);
}

function isSameByName(pair: FilePair, old: Known, next: Known): boolean {
  if (old.kind === 'class' && next.kind === 'class')
    return [true, false].some((isOld) => namer(pair, isOld)(old.name) === namer(pair, false)(next.name));
  if (old.kind === 'field' && next.kind === 'field') return hasSameOwner(pair, old.symbol, next.symbol);
  if (old.kind !== 'method' || next.kind !== 'method') return false;
  return hasSameOwner(pair, old.symbol, next.symbol) && hasSameParameters(pair, old.symbol, next.symbol);
}

function isOtherOverload(pair: FilePair, use: KeptUse, old: Known, next: Known): boolean {
  const areMethods = old.kind === 'method' && next.kind === 'method';
  return areMethods && hasSameOwner(pair, old.symbol, next.symbol) && haveArgumentsChanged(pair, use);
}

function isSameReferent(pair: FilePair, use: KeptUse, old: Known, next: Known): boolean {
  const { versions, before, after } = pair;
  if (isSameByName(pair, old, next)) return true;
  const [was, is] = [declarationOf(pair, before, old), declarationOf(pair, after, next)];
  if (was && is && was.path === is.path && was.offset === is.offset && !(is.isNew && versions.survives(was)))
    return true;
  const isDeclaredAnew = !!was && !!is && is.isNew && !versions.survives(was) && !isNewlyNamed(pair, next);
  if (isDeclaredAnew) return true;
  // A rename that leaves the old declaration as it is turns the calls to another method on purpose.
  if (use.before.name.text !== use.after.name.text && (!was || versions.survives(was))) return true;
  const { name, qualifier } = use.after;
  if (!qualifier && isImportReplaced(pair, name.text, old, next)) return true;
  if (!qualifier && use.before.qualifier)
    return isImportAdded(pair, name.text, next) || isOtherOverload(pair, use, old, next);
  if (old.kind === 'method' && next.kind === 'method') return isSameCall(pair, use, old, next);
  const [oldReceiver, receiver] = [use.before.qualifier, use.after.qualifier];
  if (!oldReceiver || !receiver || use.after.role !== 'value') return use.after.role === 'type' && !!receiver;
  const [from, to] = [before.types.typeOf(oldReceiver), after.types.typeOf(receiver)];
  return !isSameType(pair, from, to) && after.types.isSubtypeOf(to, namer(pair, false)(from)) !== 'yes';
}

export function compareMeanings(pair: FilePair, use: KeptUse): MeaningVerdict {
  const [old, next] = [referentOf(pair.before, use.before), referentOf(pair.after, use.after)];
  const other = (): MeaningVerdict => {
    const { name } = use.after;
    const what = use.after.role === 'call' && name.type !== 'identifier' ? 'the call' : `"${name.text}"`;
    const instead = old.kind === 'unknown' ? ', which it does not now' : `, not ${describe(pair, pair.before, old)}`;
    return { kind: 'other', message: `${what} would mean ${describe(pair, pair.after, next)}${instead}` };
  };
  if (next.kind === 'unknown') {
    // In Java the error check reports a name that has lost its declaration.
    const mayBeLost = use.after.name.language === 'groovy' && !use.isGuess && next.candidates.length === 0;
    return mayBeLost && old.kind !== 'unknown' && isLost(pair, use, old) ? other() : { kind: 'unknown' };
  }
  const keepsName = use.before.name.text === use.after.name.text;
  const isTakenOver = keepsName && isNewlyNamed(pair, next) && !isRenamedFrom(pair, old, next);
  if (isTakenOver) return other();
  if (old.kind === 'unknown') return { kind: 'unknown' };
  return isSameReferent(pair, use, old, next) ? { kind: 'same' } : other();
}

/** A property such as `active` reads `isActive()` and, after a rename, `getActive()`. */
function isRenamedFrom(pair: FilePair, old: Referent, next: Known): boolean {
  const [was, is] = [declarationOf(pair, pair.before, old), declarationOf(pair, pair.after, next)];
  return !!was && was.path === is?.path && was.offset === is.offset;
}
