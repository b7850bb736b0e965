/** Which name of the old text a name of the new text continues. */

import { keptStretch, originOf, stretchesIn } from '../../edit/text-map.js';
import { unparenthesized } from '../../syntax/expressions.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { contextOf } from '../../types/file-types.js';
import { isName, meaningOf } from '../../types/scopes/names.js';
import { isMemberRenamed } from '../renamings.js';
import { type Use, useOf } from './referents.js';
import type { FilePair } from './versions.js';

/** A use in the new text, and the one in the old text that it continues. */
export interface KeptUse {
  readonly before: Use;
  readonly after: Use;
  /** The new name equals the old one, but may have been written afresh. */
  readonly isGuess: boolean;
}

export function isSameText(first: SyntaxNode | null, second: SyntaxNode | null): boolean {
  return first?.text.replace(/\s+/g, '') === second?.text.replace(/\s+/g, '');
}

/** Whether a change wrote any part of a node. */
export function holdsNewText({ history }: FilePair, node: SyntaxNode): boolean {
  return stretchesIn(history.map, node).some(({ kind, length }) => kind !== 'kept' && length > 0);
}

function isSelf(qualifier: SyntaxNode): boolean {
  return (qualifier.field('field') ?? qualifier).is(['this', 'super']);
}

/** Whether a qualifier only said where to look the name up, so that leaving it out is meant to change nothing. */
function isOptional({ before }: FilePair, { role, whole, qualifier }: Use): boolean {
  if (!qualifier || whole.type === 'object_creation_expression') return false;
  if (role === 'type' || isSelf(qualifier)) return true;
  const context = contextOf(before.types);
  const isClass = (node: SyntaxNode): boolean => isName(node) && meaningOf(context, node).kind === 'type';
  return isClass(qualifier) || isClass(whole);
}

function isAlike(pair: FilePair, before: Use | undefined, after: Use): before is Use {
  if (!before || before.role !== after.role) return false;
  if (isSameText(before.qualifier, after.qualifier)) return true;
  const [cast, receiver] = [before.qualifier, after.qualifier].map((each) => each && unparenthesized(each));
  if (cast?.type === 'cast_expression' && receiver) return isSameText(cast.field('value'), receiver);
  return after.qualifier ? !before.qualifier && after.qualifier.type === 'this' : isOptional(pair, before);
}

/** A transform that builds a string from `node.text`, or returns a text, copies names without a trace. */
function replacedNamesake(pair: FilePair, after: Use): KeptUse | undefined {
  const { name, role, qualifier } = after;
  const [written] = stretchesIn(pair.history.map, name).filter(({ length }) => length > 0);
  if (!written || qualifier || !name.type.endsWith('identifier')) return undefined;
  const { start, end } = written.from;
  if (!pair.versions.linesOf('before', pair.path).text.slice(start, end).includes(name.text)) return undefined;
  const before = pair
    .oldNodeAt(written.from)
    .occurrences(name.text)
    .filter((old) => start <= old.start && old.end <= end && !pair.versions.isCopied(pair.path, old.start))
    .map(useOf)
    .find((use) => isAlike(pair, use, after) && (role !== 'type' || use.qualifier !== null));
  return before && { before, after, isGuess: true };
}

/** Undefined where a change has written the name, or has given it another receiver or another role. */
export function keptUseOf(pair: FilePair, after: Use): KeptUse | undefined {
  const { map } = pair.history;
  const { renamings } = pair.versions;
  const kept = keptStretch(map, after.name);
  if (!kept && !renamings.some(({ kind, to }) => kind === 'member' && to === after.name.text))
    return replacedNamesake(pair, after);
  const start = originOf(map, after.name.start);
  const name = pair.oldNodeAt({ start, end: start + 1 });
  const continues = kept ? name.text === after.name.text : isMemberRenamed(name.text, after.name.text, renamings);
  const before = continues && name.start === start ? useOf(name) : undefined;
  return isAlike(pair, before, after) ? { before, after, isGuess: kept?.kind === 'guessed' } : undefined;
}
