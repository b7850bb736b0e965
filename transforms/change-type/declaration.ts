import {
  didYouMean,
  type Node,
  type ProjectAnalysis,
  type ProjectIndex,
  type ReadOnlyAnalysis,
  type Root,
  simpleNameOf,
  type TypeDeclaration,
  type Types,
} from 'jvmshift';
import { posix } from 'node:path';
import type { Change, ClassName } from './change.js';

export function declarationOf(
  { full, simple }: ClassName,
  root: Root,
  types: Types<Node>,
): TypeDeclaration | undefined {
  return root
    .types()
    .filter(({ name, node }) => name === simple && types.classOf(node)?.name === full)
    .get();
}

/** Renames the class. If it moves, it has to import the classes of its old package that keep their names. */
export function renameDeclaration(
  declaration: TypeDeclaration,
  root: Root,
  { from, to }: Change,
  changes: readonly Change[],
): void {
  declaration.rename(to.simple);
  if (from.qualifier === to.qualifier) return;
  root.setPackage(to.qualifier);
  for (const reference of root.typeReferences()) {
    const { name, type, node } = reference;
    const isNeighbour = type?.kind === 'class' && type.name === `${from.qualifier}.${name}`;
    const isChanged = changes.some((other) => other.from.full === `${from.qualifier}.${name}`);
    if (isNeighbour && !isChanged && !name.includes('.')) reference.replaceWith(node.importType(type.name));
  }
}

/** Where the file has to move, if it is named after the class or lies in the folder of its package. */
export function newPathOf(path: string, root: Root, change: Change): string | undefined {
  return root.packageName === change.from.qualifier ? pathAfter(path, change) : undefined;
}

/** Where a file has to move that declares the new class, and still has the old one's name. */
export function pendingPathOf(path: string, root: Root, types: Types<Node>, change: Change): string | undefined {
  const { from, to } = change;
  if (posix.parse(path).name !== from.simple || root.packageName !== to.qualifier) return undefined;
  if (!declarationOf(to, root, types) || declarationOf(from, root, types)) return undefined;
  // The folder of the new package may end like that of the old.
  const isInPlace =
    to.qualifier.length > from.qualifier.length &&
    posix.dirname(path).endsWith(`/${to.qualifier.replaceAll('.', '/')}`);
  return pathAfter(path, isInPlace ? { from: { ...from, qualifier: to.qualifier }, to } : change);
}

function pathAfter(path: string, { from, to }: Change): string | undefined {
  const [, folder = '', base = '', extension = ''] = /^(.*\/|)([^/]*?)(\.[^./]*|)$/.exec(path) ?? [];
  const folderOf = ({ qualifier }: ClassName): string => (qualifier ? `${qualifier.replaceAll('.', '/')}/` : '');
  const isInPlace = `/${folder}`.endsWith(`/${folderOf(from)}`);
  const newFolder = isInPlace ? folder.slice(0, folder.length - folderOf(from).length) + folderOf(to) : folder;
  const newPath = newFolder + (base === from.simple ? to.simple : base) + extension;
  return newPath === path ? undefined : newPath;
}

/** How many files declare classes in a package, counted no further than `most`. */
export function countFilesIn(project: ProjectAnalysis, qualifier: string, most: number): number {
  const { index } = project;
  const paths = index
    .filesUsing([simpleNameOf(qualifier)])
    .filter((path) => !/package-info\.\w+$/.test(path))
    .filter((path) => index.sources.bytes(path)?.includes(`package ${qualifier}`));
  const packageOf = ({ root }: ReadOnlyAnalysis): { name: string | undefined }[] => [
    { name: root.child('package_declaration')?.child(['scoped_identifier', 'identifier'])?.text },
  ];
  let count = 0;
  for (const path of qualifier ? paths : []) {
    const [declared] = project.inFiles([path], packageOf).found;
    if ((declared?.name ?? qualifier) === qualifier && ++count === most) break;
  }
  return count;
}

/** A class of the same package with a similar name, going by the names of the files. */
export function suggestionFor({ full, qualifier }: ClassName, { sources }: ProjectIndex): string {
  const folder = `/${qualifier.replaceAll('.', '/')}`;
  const paths = sources.paths().map((path) => posix.parse(path.replaceAll('\\', '/')));
  const names = paths.flatMap(({ dir, name }) =>
    qualifier === '' ? name : dir.endsWith(folder) ? `${qualifier}.${name}` : [],
  );
  return didYouMean(
    full,
    names.filter((name) => name !== full),
  );
}
