/** A transform may rename a variable name by name, without saying so. Its uses must then follow its declaration. */

import { originalRange } from '../../edit/text-map.js';
import { holdsNewText } from './kept-uses.js';
import type { Fault } from './problems.js';
import { declarationOf, describe, referentOf, type Use, useOf } from './referents.js';
import type { FilePair } from './versions.js';

/** The use of another name that stood in the place of this one. */
function replacedUse(pair: FilePair, { name, role }: Use): Use | undefined {
  if (role !== 'value' || !holdsNewText(pair, name)) return undefined;
  const range = originalRange(pair.history.map, name);
  const old = pair.oldNodeAt(range);
  const use = old.type === 'identifier' && old.text !== name.text ? useOf(old) : undefined;
  return use?.role === role ? use : undefined;
}

export function renamedVariableFaultOf(pair: FilePair, use: Use): Fault | undefined {
  const { versions, before, after } = pair;
  const oldUse = replacedUse(pair, use);
  const old = oldUse && referentOf(before, oldUse);
  const was = old && declarationOf(pair, before, old);
  if (!oldUse || !old || !was) return undefined;
  const declaredAs = versions.newWordAt({
    path: was.path,
    start: was.offset,
    end: was.offset + oldUse.name.text.length,
  });
  if (declaredAs !== use.name.text && !versions.isWithheldAt(was)) return undefined;
  const next = referentOf(after, use);
  const is = declarationOf(pair, after, next);
  if (next.kind === 'unknown' || (is?.path === was.path && is.offset === was.offset)) return undefined;
  const message = `"${use.name.text}" would mean ${describe(pair, after, next)}, not the renamed "${oldUse.name.text}"`;
  return { node: use.name, code: 'meaning', message };
}
