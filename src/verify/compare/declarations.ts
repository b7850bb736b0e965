/** Which declarations and imports of a file a run has changed. */

import type { Range } from '../../source/lines.js';
import { boundName, importParts, importsOf, packageNameOf } from '../../syntax/declarations.js';
import { contextOf } from '../../types/file-types.js';
import type { ChangedDeclarations } from '../contracts.js';
import { bodyOwnersOf } from '../errors/rules/surroundings.js';
import { NewNames } from './new-names.js';
import { type Signature, signaturesIn } from './signatures.js';
import type { FilePair } from './versions.js';

export interface DeclarationChanges {
  /** Of both versions. */
  readonly signatures: readonly Signature[];
  /** The simple names that an import no longer brings in, or now does. */
  readonly importedNames: readonly string[];
  /** Whether any simple name may mean something else, as the package or an import on demand has changed. */
  readonly hasNewScope: boolean;
  /** The file's old package, if no class is left in it. Code may name it without naming a class, as `import a.*` does. */
  readonly emptiedPackage?: string | undefined;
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

function changedSignatures(pair: FilePair, newNames: NewNames): Signature[] {
  return difference(signaturesIn(pair.before), signaturesIn(pair.after), ({ kind, name, owner, text }, isOld) => {
    if (kind === 'class') return isOld ? newNames.ofPackagesIn(owner.name) : owner.name;
    const member = kind === 'method' || kind === 'field' ? name : '';
    const types = `${owner.name} ${text}`;
    return `${kind} ${member} ${isOld ? newNames.in(types) : types}`;
  });
}

/** `edited` are the ranges of the new text that were written. */
export function changedDeclarations(pair: FilePair, edited: readonly Range[]): DeclarationChanges {
  const { before, after, history } = pair;
  const replaced = history.map.filter(({ kind }) => kind === 'new').map(({ from }) => from);
  if (bodyOwnersOf(after.root.namedChildren, edited) && bodyOwnersOf(before.root.namedChildren, replaced))
    return { signatures: [], importedNames: [], hasNewScope: false };
  const newNames = new NewNames(pair);
  const asRenamed = (text: string, isOld: boolean): string => (isOld ? newNames.ofPackagesIn(text) : text);
  const imports = difference(importsOf(before.root), importsOf(after.root), ({ text }, isOld) =>
    asRenamed(text, isOld),
  ).map(importParts);
  const oldPackage = packageNameOf(before.root);
  const isEmptied = oldPackage !== packageNameOf(after.root) && !contextOf(after.types).scope.hasPackage(oldPackage);
  return {
    signatures: changedSignatures(pair, newNames),
    importedNames: imports.filter(({ isWildcard }) => !isWildcard).map(boundName),
    hasNewScope:
      imports.some(({ isWildcard, isModule }) => isWildcard || isModule) ||
      asRenamed(oldPackage, true) !== packageNameOf(after.root),
    emptiedPackage: isEmptied ? oldPackage : undefined,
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
