import {
  type Analysis,
  annotationsOf,
  Import,
  isQualifiedCreation,
  type Node,
  qualifierOf,
  type Reference,
  type ReferenceKind,
  type Root,
  simpleNameOf,
  type TypeDeclaration,
  type Types,
} from 'jvmshift';
import { type Change, isNested } from './change.js';
import { renameDeclaration } from './declaration.js';

/** The references of a file to the old class, by what becomes of them. */
export interface References {
  readonly names: readonly Reference[];
  /** Of the class, of its members and of its nested classes. */
  readonly imports: readonly Import[];
}

/** A class that is not at hand is taken to exist, so an unknown verdict counts too. An alias keeps its name. */
export function referencesIn(analysis: Analysis, { from }: Change): References {
  const all = analysis.referencesTo(from.full);
  const ofKind = (...kinds: ReferenceKind[]): Reference[] => all.filter(({ kind }) => kinds.includes(kind));
  return {
    names: ofKind('type', 'new', 'supertype', 'annotation', 'javadoc').filter(
      ({ name }) => simpleNameOf(name) === from.simple,
    ),
    imports: ofKind('import').map(({ node }) => new Import(node)),
  };
}

/** One file, and what is to happen in it. */
export interface Context {
  readonly root: Root;
  readonly types: Types<Node>;
  readonly change: Change;
  /** All of the run, with that one. */
  readonly changes: readonly Change[];
  /** The project's class is renamed where it stands, in whichever file. */
  readonly isRenaming: boolean;
  /** The old class, if it is declared in this file and gets the new name. */
  readonly renamed: TypeDeclaration | undefined;
  /** Some references in this file keep the old class. */
  readonly keepsOld: boolean;
}

/** In `outer.new Inner()`, only a simple name may stand. */
function isOfInstance({ node }: Reference): boolean {
  const creation = (node.parent?.type === 'generic_type' ? node.parent : node).parent;
  return isQualifiedCreation(creation) && creation?.field('type')?.contains(node) === true;
}

function staysInItsClass({ from, to }: Change): boolean {
  return isNested(from) && from.qualifier === to.qualifier;
}

/** A name stays as qualified as it was. */
function newNameFor(reference: Reference, { root, types, change, ...context }: Context): string {
  const { from, to } = change;
  const { name, node } = reference;
  const qualifier = qualifierOf(name);
  const staysNested = staysInItsClass(change);
  const throughOuter = (): string => `${node.importType(to.qualifier)}.${to.simple}`;
  if (qualifier && name === from.full) return to.full;
  if (qualifier && staysNested) return `${qualifier}.${to.simple}`;
  if (qualifier) return isNested(to) ? throughOuter() : node.importType(to.full);
  if (context.renamed || isOfInstance(reference)) return to.simple;
  if (staysNested && context.isRenaming && !root.imports().some((imported) => imported.name === from.full)) {
    // It is inherited, or imported on demand, and stays so.
    const rival = types.resolveTypeName(to.simple, node);
    return rival && rival.kind !== 'unknown' ? throughOuter() : to.simple;
  }
  return node.importType(to.full, { insteadOf: context.keepsOld ? undefined : from.full });
}

function rewriteImport(imported: Import, isUsed: boolean, { change: { from, to }, renamed, keepsOld }: Context): void {
  const isAnnotated = annotationsOf(imported.node).length > 0;
  // A file may import its own nested class, for use outside the class around that.
  if (imported.name !== from.full || imported.alias || isAnnotated || (renamed && isNested(from))) {
    imported.rename(to.full + imported.name.slice(from.full.length));
  } else if (renamed || !(isUsed || keepsOld)) {
    imported.remove();
  }
}

/** The references of a file share their imports, so they are one change. */
export function rewrite(references: References, context: Context): void {
  const { root, change, renamed } = context;
  const { from, to } = change;
  const changed = references.names.filter(({ isIgnored }) => !isIgnored);
  const imports = references.imports.filter(({ node }) => !node.isIgnored);
  const place = changed[0] ?? renamed?.nameNode ?? imports[0]?.node;
  place?.change(`change ${from.full} to ${to.full}`, () => {
    if (renamed) renameDeclaration(renamed, root, change, context.changes);
    for (const reference of changed) reference.replaceWith(newNameFor(reference, context));
    const isUsed = changed.some((reference) => reference.name === from.simple && !isOfInstance(reference));
    for (const imported of imports) rewriteImport(imported, isUsed, context);
    if (changed.some(({ name }) => name !== from.simple && name !== from.full)) root.removeImport(from.qualifier);
    // A class that is renamed within its outer class is still imported on demand from there.
    const keepsWildcard = context.isRenaming && staysInItsClass(change);
    if (isUsed && from.qualifier && !keepsWildcard) root.removeImport(`${from.qualifier}.*`);
  });
}
