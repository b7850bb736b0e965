/** Whether a method that a change kept overrides what it did. Without `@Override`, no compiler says so. */

import { keptStretch } from '../../edit/text-map.js';
import { signatureOf } from '../../project/model/display.js';
import { linearization } from '../../project/model/hierarchy.js';
import type { MethodInfo } from '../../project/model/model.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { declaredMethods } from '../../types/algebra/members.js';
import { whyUnknown } from '../errors/rules/compatibility.js';
import { memberName } from '../errors/wording.js';
import type { Fault } from './problems.js';
import type { FilePair } from './versions.js';

function hasKnownParameters({ parameters }: MethodInfo): boolean {
  return !whyUnknown(...parameters.map(({ type }) => type));
}

/** The methods of the same name in the supertypes of a method's class. */
function namesakesAbove({ owner, name }: MethodInfo): MethodInfo[] {
  const supertypes = linearization(owner).flatMap(({ info }) => (info && info !== owner ? info : []));
  return supertypes.flatMap((info) => declaredMethods(info, name));
}

function isSameDeclaration({ versions, path }: FilePair, old: MethodInfo, next: MethodInfo): boolean {
  if (!old.place || !next.place) return !old.place && !next.place && signatureOf(old) === signatureOf(next);
  const [was, is] = [
    versions.originOfPlace('before', path, old.place),
    versions.originOfPlace('after', path, next.place),
  ];
  // The forms of a method with default arguments share their place.
  const isSameForm = !old.generatedBy || old.parameters.length === next.parameters.length;
  return !is.isNew && is.path === was.path && is.offset === was.offset && isSameForm;
}

/** A method may come to override another by a change of its own parameters, since that is how the mistake is mended. */
function changeOfOverrides(pair: FilePair, old: MethodInfo, next: MethodInfo): string | undefined {
  const [olds, nexts] = [pair.before.types.overriddenBy(old), pair.after.types.overriddenBy(next)];
  const candidates = [...new Set([...olds, ...namesakesAbove(old)])].filter(hasKnownParameters);
  for (const other of [...new Set([...nexts, ...namesakesAbove(next)])].filter(hasKnownParameters)) {
    const was = candidates.find((each) => isSameDeclaration(pair, each, other));
    if (!was || olds.includes(was) === nexts.includes(other)) continue;
    if (olds.includes(was)) return `would no longer override ${memberName(other)}`;
    if (signatureOf(old) === signatureOf(next)) return `would come to override ${memberName(other)}`;
  }
  return undefined;
}

export function overrideFaultOf(pair: FilePair, declaration: SyntaxNode): Fault | undefined {
  const name = declaration.field('name');
  const kept = name && keptStretch(pair.history.map, name);
  const method = kept?.kind === 'kept' ? pair.after.types.methodOf(declaration) : undefined;
  if (!name || !kept || !method || !hasKnownParameters(method)) return undefined;
  const oldDeclaration = pair.oldNodeAt(kept.from).parent;
  const old = oldDeclaration?.type === declaration.type ? pair.before.types.methodOf(oldDeclaration) : undefined;
  const change = old && hasKnownParameters(old) ? changeOfOverrides(pair, old, method) : undefined;
  return change ? { node: name, code: 'override', message: `${memberName(method)} ${change}` } : undefined;
}
