import {
  annotationsOf,
  type Import,
  type Node,
  type Root,
  type TypeDeclaration,
  type TypeReference,
  type Types,
} from 'jvmshift';
import { type Change, classNameOf, isNested } from './change.js';
import { renameDeclaration } from './declaration.js';

/** A class that is not at hand is still meant by its simple name where its package is in scope. */
function meansOldClass({ name, type }: TypeReference, root: Root, { from }: Change): boolean {
  if (type && type.kind !== 'unknown') return type.kind === 'class' && type.name === from.full;
  const isInScope =
    root.packageName === from.qualifier || root.imports().some((imported) => imported.name === `${from.qualifier}.*`);
  return name === from.full || (name === from.simple && isInScope);
}

export function referencesIn(root: Root, change: Change): TypeReference[] {
  return root.typeReferences(change.from.simple).filter((reference) => meansOldClass(reference, root, change));
}

/** The imports of the class, of its members and of its nested classes. */
export function importsIn(root: Root, { from }: Change): Import[] {
  return [...root.imports().filter(({ name }) => name === from.full || name.startsWith(`${from.full}.`))];
}

/** One file, and what is to happen in it. */
export interface Situation {
  readonly root: Root;
  readonly types: Types<Node>;
  readonly change: Change;
  /** The project's class is renamed where it stands, in whichever file. */
  readonly isRenaming: boolean;
  /** The old class, if it is declared in this file and gets the new name. */
  readonly renamed: TypeDeclaration | undefined;
  /** Some references in this file keep the old class. */
  readonly keepsOld: boolean;
}

/** In `outer.new Inner()`, only a simple name may stand. */
function isOfInstance({ node }: TypeReference): boolean {
  const creation = (node.parent?.type === 'generic_type' ? node.parent : node).parent;
  return creation?.type === 'object_creation_expression' && creation.children[0]?.type !== 'new';
}

/** A name stays as qualified as it was. */
function newNameFor(reference: TypeReference, { root, types, change: { from, to }, ...situation }: Situation): string {
  const { name, node } = reference;
  const { qualifier } = classNameOf(name);
  const staysNested = isNested(from) && from.qualifier === to.qualifier;
  const throughOuter = (): string => `${node.importType(to.qualifier)}.${to.simple}`;
  if (qualifier && name === from.full) return to.full;
  if (qualifier && staysNested) return `${qualifier}.${to.simple}`;
  if (qualifier) return isNested(to) ? throughOuter() : node.importType(to.full);
  if (situation.renamed || isOfInstance(reference)) return to.simple;
  if (staysNested && situation.isRenaming && !root.imports().some((imported) => imported.name === from.full)) {
    // It is inherited, or imported on demand, and stays so.
    const rival = types.resolveTypeName(to.simple, node);
    return rival && rival.kind !== 'unknown' ? throughOuter() : to.simple;
  }
  return node.importType(to.full, { insteadOf: situation.keepsOld ? undefined : from.full });
}

function rewriteImport(
  imported: Import,
  isUsed: boolean,
  { change: { from, to }, renamed, keepsOld }: Situation,
): void {
  const isAnnotated = annotationsOf(imported.node).length > 0;
  // A file may import its own nested class, for use outside the class around that.
  if (imported.name !== from.full || imported.alias || isAnnotated || (renamed && isNested(from))) {
    imported.rename(to.full + imported.name.slice(from.full.length));
  } else if (renamed || !(isUsed || keepsOld)) {
    imported.remove();
  }
}

/** The references of a file share their imports, so they are one change. */
export function rewrite(references: readonly TypeReference[], situation: Situation): void {
  const { root, change, renamed } = situation;
  const { from, to } = change;
  const changed = references.filter(({ isIgnored }) => !isIgnored);
  const imports = importsIn(root, change).filter(({ node }) => !node.isIgnored);
  const place = changed[0] ?? renamed?.nameNode ?? imports[0]?.node;
  place?.change(`change ${from.full} to ${to.full}`, () => {
    if (renamed) renameDeclaration(renamed, root, change);
    for (const reference of changed) reference.replaceWith(newNameFor(reference, situation));
    const isUsed = changed.some((reference) => reference.name === from.simple && !isOfInstance(reference));
    for (const imported of imports) rewriteImport(imported, isUsed, situation);
    if (changed.some(({ name }) => name !== from.simple && name !== from.full)) root.removeImport(from.qualifier);
    if (isUsed && from.qualifier) root.removeImport(`${from.qualifier}.*`);
  });
}
