import type { Import, Root, TypeDeclaration, TypeReference } from 'jvmshift';
import { type Change, classNameOf, isNested } from './change.js';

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

export interface Situation {
  /** The old class, if it is declared in this file and gets the new name. */
  readonly renamed: TypeDeclaration | undefined;
  /** The project's class is renamed where it stands, in whichever file. */
  readonly isRenaming: boolean;
  /** Some references in this file keep the old class. */
  readonly keepsOld: boolean;
}

/** A name stays as qualified as it was. */
export function newNameFor(reference: TypeReference, root: Root, { from, to }: Change, situation: Situation): string {
  const { name, node } = reference;
  const written = classNameOf(name);
  if (name === from.full && written.qualifier) return to.full;
  const staysNested = isNested(from) && from.qualifier === to.qualifier;
  if (written.qualifier && staysNested) return `${written.qualifier}.${to.simple}`;
  if (written.qualifier)
    return isNested(to) ? `${node.importType(to.qualifier)}.${to.simple}` : node.importType(to.full);
  const isImported = root.imports().some((imported) => imported.name === from.full);
  const isOfInstance = node
    .closest('object_creation_expression')
    ?.children.some((part) => part.type === '.' && part.end <= node.start && part.next?.contains(node));
  if (situation.renamed || isOfInstance || (staysNested && situation.isRenaming && !isImported)) return to.simple;
  return node.importType(to.full, { insteadOf: situation.keepsOld ? undefined : from.full });
}
