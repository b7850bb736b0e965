import {
  type ClassInfo,
  type Declaration,
  type Node,
  type Root,
  signatureOf,
  type TypeDeclaration,
  type Types,
} from 'jvmshift';
import { type Change, type ClassName, isNested } from './change.js';

export interface Obstacle {
  readonly line: number;
  readonly cause: string;
}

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

function isWithin(info: ClassInfo, { full }: ClassName): boolean {
  return info.name === full || info.name.startsWith(`${full}.`);
}

function needsPackage({ modifiers }: Declaration): boolean {
  return !modifiers.has('public') && !modifiers.has('private');
}

/** The names of what only the class's package, or its subclasses, can use. */
export function restrictedNames(declaration: TypeDeclaration, types: Types<Node>): string[] {
  const classes = [declaration.node, ...declaration.node.descendants('class_declaration')].flatMap(
    (node) => types.classOf(node) ?? [],
  );
  return classes.flatMap((info) => [...info.methods, ...info.fields].filter(needsPackage).map(({ name }) => name));
}

/** What a file uses or overrides that is not public, each with the class that it belongs to. */
function restrictedUses(root: Root, types: Types<Node>): { line: number; owner: ClassInfo; what: string }[] {
  const resolved = [
    ...[
      ...root.find([
        'method_invocation',
        'object_creation_expression',
        'explicit_constructor_invocation',
        'method_reference',
      ]),
    ].map((node) => [node, types.targetOf(node)] as const),
    ...[...root.find('identifier')].map((node) => [node, types.variableOf(node)] as const),
    ...[...root.find(['class_declaration', 'constructor_declaration'])].map(
      (node) => [node, types.implicitSuperOf(node)] as const,
    ),
  ].flatMap(([node, resolution]) =>
    resolution?.kind === 'resolved' && resolution.target.kind !== 'local' ? { node, member: resolution.target } : [],
  );
  const overridden = [...root.methods()].flatMap(({ node }) => {
    const method = types.methodOf(node);
    return method ? types.overriddenBy(method).map((member) => ({ node, member })) : [];
  });
  const isHeir = (node: Node, owner: ClassInfo): boolean => {
    for (let info = types.classOf(node) ?? types.enclosingClassOf(node); info; info = info.outer) {
      if (types.isSubtypeOf({ kind: 'class', name: info.name, arguments: [], info }, owner.name) === 'yes') return true;
    }
    return false;
  };
  const members = [...resolved, ...overridden]
    .filter(({ member }) => needsPackage(member) && !(member.kind === 'field' && member.isProperty))
    .filter(({ node, member }) => !member.modifiers.has('protected') || !isHeir(node, member.owner))
    .map(({ node, member }) => ({
      line: node.line,
      owner: member.owner,
      what: member.kind === 'field' ? `${member.owner.name} ${member.name}` : signatureOf(member),
    }));
  const classes = root
    .typeReferences()
    .flatMap(({ line, type }) =>
      type?.kind === 'class' && type.info?.place && needsPackage(type.info) && !type.name.includes('@')
        ? { line, owner: type.info, what: type.name }
        : [],
    );
  return [...classes, ...members];
}

/** JLS 6.6: what is not public cannot be reached across the border that the move makes. */
function lostAccess(root: Root, types: Types<Node>, { from }: Change, isMoved: boolean): Obstacle[] {
  if (root.packageName !== from.qualifier) return [];
  return restrictedUses(root, types)
    .filter(({ owner }) => owner.packageName === from.qualifier && isWithin(owner, from) !== isMoved)
    .map(({ line, what }) => ({ line, cause: `${what} is not public, and would be in another package` }));
}

/** JLS 6.4.1: the classes of a package, and of a file, shadow others of their simple name. */
function shadowed(root: Root, types: Types<Node>, { from, to }: Change, isDeclaredHere: boolean): Obstacle[] {
  const imported = [...root.imports()].map(({ name }) => name);
  const isInScope = root.packageName === to.qualifier || imported.includes(`${to.qualifier}.*`);
  const takesName = (name: string): boolean =>
    name === to.simple
      ? isDeclaredHere || isInScope
      : isDeclaredHere && !isNested(to) && types.classNamed(`${to.qualifier}.${name}`) !== undefined;
  const isBound = (info: ClassInfo | undefined, name: string): boolean =>
    info?.outer !== undefined ||
    imported.includes(name) ||
    info?.place?.path === types.classOf(root.types().get()?.node ?? root.node)?.place?.path;
  return (isDeclaredHere ? root.typeReferences() : root.typeReferences(to.simple)).flatMap(({ name, type, line }) => {
    if (name.includes('.') || !takesName(name) || (type?.kind !== 'class' && type?.kind !== 'variable')) return [];
    const isSafe =
      type.kind === 'variable' ||
      isBound(type.info, type.name) ||
      (type.info?.packageName === root.packageName && root.packageName !== to.qualifier);
    const isOwnName = isDeclaredHere && name === to.simple;
    if (type.name === from.full || type.name === `${to.qualifier}.${name}` || (isSafe && !isOwnName)) return [];
    return {
      line,
      cause: `${name} means ${type.name} here, and would then mean ${to.qualifier ? `${to.qualifier}.` : ''}${name}`,
    };
  });
}

function misplaced(declaration: TypeDeclaration, root: Root, { from, to }: Change): Obstacle[] {
  const { line, node } = declaration;
  const declareFirst = `declare ${to.full}, then run this again to change the uses`;
  const namesake = root
    .types()
    .filter((other) => other.name === to.simple && other.node !== node)
    .get();
  if (namesake) return [{ line: namesake.line, cause: `this file declares another ${to.simple}` }];
  if (declaration.nameNode.isIgnored) return [{ line, cause: 'this declaration is under jvmshift-ignore' }];
  if (from.qualifier === to.qualifier) return [];
  if (node.parent !== root.node || isNested(to))
    return [{ line, cause: `it would move into or out of a class; ${declareFirst}` }];
  const hasCompany = root.node.namedChildren.some(
    (other) => other !== node && !other.is(['package_declaration', 'import_declaration']),
  );
  if (hasCompany) return [{ line, cause: `it would leave the other code of its file behind; ${declareFirst}` }];
  const stranded =
    from.qualifier === ''
      ? root
          .typeReferences()
          .find(({ type }) => type?.kind === 'class' && type.info?.packageName === '' && !isWithin(type.info, from))
      : undefined;
  return stranded
    ? [{ line: stranded.line, cause: `${stranded.name} is in the default package, and cannot be imported` }]
    : [];
}

/** What in this file stands in the way of giving the project's class its new name. */
export function obstaclesIn(root: Root, types: Types<Node>, change: Change): Obstacle[] {
  const declaration = declarationOf(change.from, root, types);
  const own = declaration ? misplaced(declaration, root, change) : [];
  if (own.length > 0) return own;
  const moves = change.from.qualifier !== change.to.qualifier;
  return [
    ...shadowed(root, types, change, !!declaration),
    ...(moves ? lostAccess(root, types, change, !!declaration) : []),
  ];
}

/** Renames the class. In another package, it has to import its former neighbours. */
export function renameDeclaration(declaration: TypeDeclaration, root: Root, { from, to }: Change): void {
  declaration.rename(to.simple);
  if (from.qualifier === to.qualifier) return;
  root.setPackage(to.qualifier);
  for (const reference of root.typeReferences()) {
    const { name, type, node } = reference;
    if (
      type?.kind === 'class' &&
      type.name === `${from.qualifier}.${name}` &&
      !name.includes('.') &&
      type.name !== from.full
    ) {
      reference.replaceWith(node.importType(type.name));
    }
  }
}

/** Where the file belongs now, if it is named after the class or lies in the folder of its package. */
export function newPathOf(path: string, root: Root, { from, to }: Change): string {
  if (root.packageName !== from.qualifier) return path;
  const [, folder = '', base = '', extension = ''] = /^(.*\/|)([^/]*?)(\.[^./]*|)$/.exec(path) ?? [];
  const folderOf = ({ qualifier }: ClassName): string => (qualifier ? `${qualifier.replaceAll('.', '/')}/` : '');
  const isInPlace = `/${folder}`.endsWith(`/${folderOf(from)}`);
  const newFolder = isInPlace ? folder.slice(0, folder.length - folderOf(from).length) + folderOf(to) : folder;
  return newFolder + (base === from.simple ? to.simple : base) + extension;
}
