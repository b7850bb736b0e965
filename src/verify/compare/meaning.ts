/** Whether the names and calls that a change kept still mean the same declarations. */

import { isMemberRenamed } from '../renamings.js';
import { isImportAdded, isImportReplaced } from './imported-names.js';
import type { KeptUse } from './kept-uses.js';
import { hasLostSetter, isLost } from './lost-names.js';
import { isMovedWithParameter, isOnOtherObject, isWithoutItsSupertype } from './moved-code.js';
import { declarationOf, describe, type Known, type Referent, referentOf } from './referents.js';
import { isOtherOverload, isSameCall } from './same-calls.js';
import { isSameByName, isSameType, namer } from './same-names.js';
import { type FilePair, wordAt } from './versions.js';

export type MeaningVerdict =
  { readonly kind: 'same' | 'unknown' } | { readonly kind: 'other'; readonly message: string };

/** Whether a declared rename has given a method its name, so that no call meant it by that name before. */
function isNewlyNamed(pair: FilePair, referent: Known): boolean {
  const { renamings } = pair.versions;
  if (referent.kind !== 'method' || !renamings.some(({ to }) => to === referent.symbol.name)) return false;
  const origin = declarationOf(pair, pair.after, referent);
  if (!origin?.isNew) return false;
  const { text } = pair.versions.linesOf('before', origin.path);
  const oldName = wordAt(text, origin.offset) ?? '';
  return isMemberRenamed(oldName, referent.symbol.name, renamings);
}

function isSameReferent(pair: FilePair, use: KeptUse, old: Known, next: Known): boolean {
  const { versions, before, after } = pair;
  if (isSameByName(pair, old, next)) return true;
  const [was, is] = [declarationOf(pair, before, old), declarationOf(pair, after, next)];
  if (was && is && was.path === is.path && was.offset === is.offset && !(is.isNew && versions.survives(was)))
    return true;
  const isDeclaredAnew = !!was && !!is && is.isNew && !versions.survives(was) && !isNewlyNamed(pair, next);
  if (isDeclaredAnew || isMovedWithParameter(pair, old, next) || isWithoutItsSupertype(pair, use, old)) return true;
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
  if (!isSameReferent(pair, use, old, next) || hasLostSetter(use, old, next)) return other();
  if (isOnOtherObject(pair, use, old, next))
    return { kind: 'other', message: `"${use.after.name.text}" would be that of another object` };
  return { kind: 'same' };
}

/** A property such as `active` reads `isActive()` and, after a rename, `getActive()`. */
function isRenamedFrom(pair: FilePair, old: Referent, next: Known): boolean {
  const [was, is] = [declarationOf(pair, pair.before, old), declarationOf(pair, pair.after, next)];
  return !!was && was.path === is?.path && was.offset === is.offset;
}
