/** Which declarations and imports of a file a run has changed. */

import type { Range } from '../../source/lines.js';
import { boundName, importParts, importsOf, packageNameOf } from '../../syntax/declarations.js';
import { TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { ChangedDeclarations, Renaming } from '../contracts.js';
import { membersIn } from '../errors/rules/surroundings.js';
import { renamedClass } from '../renamings.js';
import { type Signature, signaturesIn } from './signatures.js';
import type { FilePair } from './versions.js';

export interface DeclarationChanges {
  /** Of both versions. */
  readonly signatures: readonly Signature[];
  /** The simple names that an import no longer brings in, or now does. */
  readonly importedNames: readonly string[];
  /** Whether any simple name may mean something else, as the package or an import on demand has changed. */
  readonly hasNewScope: boolean;
}

/** Those of each list whose key the other lacks, or has less often. */
function difference<Item>(
  olds: readonly Item[],
  nexts: readonly Item[],
  keyOf: (item: Item, isOld: boolean) => string,
): Item[] {
  const keyed = [olds, nexts].flatMap((items) => {
    const isOld = items === olds;
    return items.map((item) => ({ item, key: keyOf(item, isOld), count: isOld ? 1 : -1 }));
  });
  const balance = new Map<string, number>();
  for (const { key, count } of keyed) balance.set(key, (balance.get(key) ?? 0) + count);
  return keyed.filter(({ key }) => balance.get(key) !== 0).map(({ item }) => item);
}

/** Whether each range lies inside the body of a method or constructor, which is much quicker to tell. */
function areInBodies(members: readonly SyntaxNode[], ranges: readonly Range[]): boolean {
  let found = 0;
  for (const member of members) {
    const inside = ranges.filter(({ start, end }) => member.start < start && end < member.end);
    const body = inside.length > 0 && member.type.endsWith('_declaration') ? member.field('body') : null;
    if (!body) continue;
    const areIn = member.is(TYPE_DECLARATIONS)
      ? areInBodies(membersIn(body), inside)
      : inside.every(({ start }) => body.start < start);
    if (areIn) found += inside.length;
  }
  return found === ranges.length;
}

/** A class of the project that gets a name which no class had is still the same type. */
function renamedClasses({ versions, before }: FilePair): Renaming[] {
  return versions.renamings.filter(
    ({ kind, from, to }) =>
      kind === 'class' && before.types.classNamed(from)?.origin === 'source' && !before.types.classNamed(to),
  );
}

function changedSignatures(pair: FilePair): Signature[] {
  const renamed = renamedClasses(pair);
  const withNewNames = (text: string): string =>
    renamed.length > 0 ? text.replace(/[\p{L}\p{N}_$.]+/gu, (name) => renamedClass(name, renamed)) : text;
  return difference(signaturesIn(pair.before), signaturesIn(pair.after), ({ kind, name, owner, text }, isOld) => {
    if (kind === 'class') return owner.name;
    const member = kind === 'method' || kind === 'field' ? name : '';
    const types = `${owner.name} ${text}`;
    return `${kind} ${member} ${isOld ? withNewNames(types) : types}`;
  });
}

/** `edited` are the ranges of the new text that were written. */
export function changedDeclarations(pair: FilePair, edited: readonly Range[]): DeclarationChanges {
  const { before, after, history } = pair;
  const replaced = history.map.filter(({ kind }) => kind === 'new').map(({ from }) => from);
  if (areInBodies(after.root.namedChildren, edited) && areInBodies(before.root.namedChildren, replaced))
    return { signatures: [], importedNames: [], hasNewScope: false };
  const imports = difference(importsOf(before.root), importsOf(after.root), ({ text }) => text).map(importParts);
  return {
    signatures: changedSignatures(pair),
    importedNames: imports.filter(({ isWildcard }) => !isWildcard).map(boundName),
    hasNewScope:
      imports.some(({ isWildcard, isModule }) => isWildcard || isModule) ||
      packageNameOf(before.root) !== packageNameOf(after.root),
  };
}

/** What to look for in the code that may depend on these signatures. */
export function changesOf(signatures: readonly Signature[]): ChangedDeclarations {
  const classesOf = (...kinds: Signature['kind'][]): string[] => [
    ...new Set(signatures.filter(({ kind }) => kinds.includes(kind)).map(({ owner }) => owner.simpleName)),
  ];
  return {
    classes: classesOf('class', 'type', 'constructor'),
    types: classesOf('type'),
    supertypes: classesOf('type', 'constructor', 'method'),
    members: signatures.flatMap(({ kind, name, owner }) =>
      kind === 'method' || kind === 'field' ? { kind, name, owner: owner.simpleName } : [],
    ),
  };
}
