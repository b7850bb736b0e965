/** In Groovy, property syntax does not always call the accessor that it stands for. */

import { originalRange } from '../../edit/text-map.js';
import { supertypeNamed } from '../../project/model/hierarchy.js';
import { accessorNames } from '../../syntax/properties.js';
import { memberName } from '../errors/wording.js';
import { holdsNewText, isSameText } from './kept-uses.js';
import type { Fault } from './problems.js';
import { declarationOf, describe, referentOf, type Use, useOf } from './referents.js';
import type { FilePair } from './versions.js';

/** The call of a getter or setter in whose place a change has written the property. */
function replacedCall(pair: FilePair, { name, role, qualifier }: Use): Use | undefined {
  if (role !== 'value' || name.language !== 'groovy' || !holdsNewText(pair, name)) return undefined;
  const old = pair.oldNodeAt(originalRange(pair.history.map, name));
  const oldName = (old.is('method_invocation') ? old : old.parent)?.field('name');
  const call =
    oldName?.parent?.is('method_invocation') && accessorNames(name.text).includes(oldName.text)
      ? useOf(oldName)
      : undefined;
  const isThere = !!call && (old.contains(call.name) || old === call.name);
  return isThere && isSameText(call.qualifier, qualifier) ? call : undefined;
}

export function accessorFaultOf(pair: FilePair, use: Use): Fault | undefined {
  const { before, after } = pair;
  const call = replacedCall(pair, use);
  const old = call && referentOf(before, call);
  if (old?.kind !== 'method') return undefined;
  const { generatedBy, returnsField } = old.symbol;
  const next = referentOf(after, use);
  const fault = (meant: string): Fault => ({
    node: use.name,
    code: 'meaning',
    message: `"${use.name.text}" would mean ${meant}, not ${memberName(old.symbol)}`,
  });
  if (use.qualifier && supertypeNamed(after.types.typeOf(use.qualifier), 'java.util.Map'))
    return fault('a key of the map');
  const declaration = declarationOf(pair, before, old);
  // A change that removes the accessor means to do without it.
  if (declaration && !pair.versions.survives(declaration)) return undefined;
  const isBypassed = next.kind === 'field' && !generatedBy && returnsField !== use.name.text;
  return isBypassed || next.kind === 'local' ? fault(describe(pair, after, next)) : undefined;
}
