/** A class of the project that gets a new name is still the same type, so a signature that follows it has not changed. */

import { modifiersOf, packageNameOf } from '../../syntax/declarations.js';
import { CONSTRUCTOR_DECLARATIONS, TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import { simpleNameOf } from '../../syntax/names.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Renaming } from '../contracts.js';
import type { FilePair } from './versions.js';

/** The public classes of the project that get a name which no class had. */
export function renamedClasses({ versions, before }: FilePair): Renaming[] {
  return versions.renamings.filter(({ kind, from, to }) => {
    const info = kind === 'class' ? before.types.classNamed(from) : undefined;
    return info?.origin === 'source' && info.modifiers.has('public') && !before.types.classNamed(to);
  });
}

export function withNewNames(text: string, renamed: readonly Renaming[]): string {
  return text.replace(/[\p{L}\p{N}_$.]+/gu, (name) => {
    const pairs = renamed.flatMap(({ from, to }) => [
      { from, to },
      { from: simpleNameOf(from), to: simpleNameOf(to) },
    ]);
    const pair = pairs.find(({ from }) => name === from || name.startsWith(`${from}.`));
    return pair ? pair.to + name.slice(pair.from.length) : name;
  });
}

/** Whether the same code can use a method or field as before. Classes and constructors go by the class's name. */
export function keepsItsUsers({ before, after }: FilePair, member: SyntaxNode): boolean {
  if (member.is([...TYPE_DECLARATIONS, ...CONSTRUCTOR_DECLARATIONS])) return false;
  if (packageNameOf(before.root) === packageNameOf(after.root)) return true;
  const classes = [...member.ancestors()].filter((node) => node.is(TYPE_DECLARATIONS));
  return [member, ...classes].every((node) => modifiersOf(node).includes('public'));
}
