/** Groovy looks an unresolved name up at run time, so no error shows that a change has taken its declaration away. */

import { signatureOf } from '../../project/model/display.js';
import { isObject, upperBounds } from '../../project/model/forms.js';
import { supertypeNamed } from '../../project/model/hierarchy.js';
import type { Declaration, Type } from '../../project/model/model.js';
import { importsOf } from '../../syntax/declarations.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { fieldNamed, gapInMembers, methodsNamed } from '../../types/algebra/members.js';
import { contextOf } from '../../types/file-types.js';
import { CLOSURE_PROPERTIES } from '../../types/groovy/properties.js';
import { qualifierOf } from '../../types/scopes/names.js';
import { whyMoreMembers } from '../errors/code/names.js';
import { isTypeChecked } from '../errors/groovy/type-checked.js';
import { renamedClass } from '../renamings.js';
import { isImportRemoved } from './imported-names.js';
import { holdsNewText, type KeptUse } from './kept-uses.js';
import { type Known, referentOf, useOf } from './referents.js';
import type { FilePair } from './versions.js';

function hasLostImport(pair: FilePair, { after }: KeptUse, old: Known & { kind: 'class' }): boolean {
  if (after.qualifier || !isImportRemoved(pair, after.name.text, old)) return false;
  // Groovy imports its own packages by default, and without its jar their classes are not known.
  return !old.name.startsWith('groovy.') && !importsOf(pair.after.root).some((node) => holdsNewText(pair, node));
}

/** Whether the project has declared it, and no longer does. */
function isRemoved({ after, versions }: FilePair, old: Exclude<Known, { kind: 'local' }>): boolean {
  const owner = old.kind === 'class' ? old.symbol : old.symbol.owner;
  if (owner?.origin !== 'source' || owner.name.includes('@')) return false;
  const info = after.types.classNamed(renamedClass(owner.name, versions.renamings));
  if (!info || old.kind === 'class' || gapInMembers(info)) return !info;
  if (old.kind === 'field') return !fieldNamed(info, old.symbol.name);
  const methods = old.symbol.kind === 'constructor' ? info.constructors : methodsNamed(info, old.symbol.name);
  return !methods.some((method) => signatureOf(method) === signatureOf(old.symbol));
}

function isTakenByClosure({ after: { name, role, qualifier } }: KeptUse): boolean {
  return role === 'value' && !qualifier && CLOSURE_PROPERTIES.includes(name.text) && name.closest('closure') !== null;
}

function isDef({ place }: Declaration, type: Type): boolean {
  return place?.language === 'groovy' && type.kind === 'unknown';
}

/** For the type checker, a field or a result that is declared with `def` is an `Object`. */
function isDeclaredWithDef({ after }: FilePair, receiver: SyntaxNode): boolean {
  const use = useOf(receiver.field('name') ?? receiver.field('field') ?? receiver);
  const referent = use && referentOf(after, use);
  if (referent?.kind === 'field') return isDef(referent.symbol, referent.symbol.type);
  return referent?.kind === 'method' && isDef(referent.symbol, referent.symbol.returnType);
}

/** Whether the receiver has a new type that lacks the member. Dynamic code still finds it in a value of the old type. */
function hasUnfitReceiver(pair: FilePair, { before, after }: KeptUse): boolean {
  if (!before.qualifier || !after.qualifier) return false;
  const receiver = qualifierOf(contextOf(pair.after.types), after.whole, after.qualifier);
  if (receiver.kind === 'unknown') return isTypeChecked(after.whole) && isDeclaredWithDef(pair, after.qualifier);
  if (whyMoreMembers(receiver.type)) return false;
  const oldType = pair.before.types.typeOf(before.qualifier);
  const bounds = upperBounds(receiver.type);
  const isSame = bounds.some(
    (bound) => bound.kind === 'class' && oldType.kind === 'class' && bound.name === oldType.name,
  );
  const isWider = bounds.some(
    (bound) => bound.kind !== 'class' || isObject(bound) || !!supertypeNamed(oldType, bound.name),
  );
  return !isSame && (!isWider || isTypeChecked(after.whole));
}

/** For a kept name in Groovy that meant `old`, and for which there is no candidate now. */
export function isLost(pair: FilePair, use: KeptUse, old: Known): boolean {
  // A transform that declares a rename reports the uses that it has to leave.
  const isRenamed = old.kind === 'method' && pair.versions.renamings.some(({ from }) => from === old.symbol.name);
  if (isRenamed) return false;
  if (old.kind === 'local' || isRemoved(pair, old) || isTakenByClosure(use)) return true;
  return old.kind === 'class' ? hasLostImport(pair, use, old) : hasUnfitReceiver(pair, use);
}

/** Whether Groovy code assigns a property that has become final. */
export function hasLostSetter({ after }: KeptUse, old: Known, next: Known): boolean {
  const wasSetter = after.role === 'value' && old.kind === 'method' && old.symbol.parameters.length === 1;
  return wasSetter && next.kind === 'field' && next.symbol.modifiers.has('final');
}
