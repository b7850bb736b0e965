import {
  type Analysis,
  because,
  classOf,
  inheritsFrom,
  type Obstacle,
  type Root,
  simpleNameOf,
  type TypeDeclaration,
  type TypeReference,
} from 'jvmshift';
import { lostAccess } from './access.js';
import { type Change, isNested, isWithin } from './change.js';
import { declarationOf } from './declaration.js';

/** Whether a simple name means its class by an import on demand, which the classes of a package shadow (JLS 6.4.1). */
function isOnDemand({ name, type }: TypeReference, root: Root): boolean {
  const isDeclared = root.types().some((declaration) => declaration.name === name);
  const isImported = root.imports().some((imported) => (imported.alias ?? simpleNameOf(imported.name)) === name);
  return (
    type?.kind === 'class' &&
    !isDeclared &&
    !isImported &&
    type.info?.outer === undefined &&
    type.info?.packageName !== root.packageName
  );
}

/** The simple names that would come to mean the renamed class, or a class of the package that it moves to. */
function shadowed(root: Root, analysis: Analysis, { from, to }: Change, isDeclaredHere: boolean): Obstacle[] {
  const seesPackage =
    root.packageName === to.qualifier || root.imports().some(({ name }) => name === `${to.qualifier}.*`);
  const isTaken = (reference: TypeReference): boolean => {
    const { name, node } = reference;
    if (name !== to.simple)
      return analysis.types.classNamed(`${to.qualifier}.${name}`) !== undefined && isOnDemand(reference, root);
    const inheritsIt = analysis.enclosingClassesOf(node).some((info) => inheritsFrom(info, to.qualifier));
    return isDeclaredHere || inheritsIt || (seesPackage && isOnDemand(reference, root));
  };
  const isMoved = isDeclaredHere && from.qualifier !== to.qualifier;
  return root.typeReferences(isMoved ? undefined : to.simple).flatMap((reference) => {
    const { name, type } = reference;
    const meant = type?.kind === 'class' || type?.kind === 'variable' ? type.name : undefined;
    const taker = to.qualifier ? `${to.qualifier}.${name}` : name;
    if (meant === undefined || meant === from.full || name.includes('.') || (meant === taker && type?.kind === 'class'))
      return [];
    return isTaken(reference) ? because(`${name} means ${meant} here, and would then mean ${taker}`, reference) : [];
  });
}

function misplaced({ node, nameNode }: TypeDeclaration, root: Root, { from, to }: Change): Obstacle | undefined {
  const declareFirst = `declare ${to.full}, then run this again to change the uses`;
  const namesake = [...root.types()].find((other) => other.name === to.simple && other.node !== node);
  if (namesake) return because(`this file declares another ${to.simple}`, namesake);
  if (nameNode.isIgnored) return because('this declaration is under jvmshift-ignore', node);
  if (from.qualifier === to.qualifier) return undefined;
  if (node.parent !== root.node || isNested(to))
    return because(`it would move into or out of a class; ${declareFirst}`, node);
  const isAlone = root.node.namedChildren.every(
    (other) => other === node || other.is(['package_declaration', 'import_declaration']),
  );
  if (!isAlone) return because(`it would leave the other code of its file behind; ${declareFirst}`, node);
  const isUnimportable = ({ type }: TypeReference): boolean =>
    type?.kind === 'class' && type.info?.packageName === '' && !isWithin(type.info, from);
  const stranded = root.typeReferences().find(isUnimportable);
  return stranded && because(`${stranded.name} is in the default package, and cannot be imported`, stranded);
}

/** A builder's class is named by its annotation, whatever the code calls it. */
function builderNames(root: Root, analysis: Analysis, { from, to }: Change): Obstacle[] {
  if (from.simple === to.simple) return [];
  const declared = analysis.declaredClasses().map(({ info, node }) => ({ info, at: node }));
  const own = declared.find(({ info }) => info.name === from.full && info.builderNamedBy);
  if (own) return [because(`the @Builder of ${from.qualifier} would still make a class ${from.simple}`, own.at)];
  const used = root.typeReferences().map(({ type, node }) => ({ info: type && classOf(type), at: node }));
  return [...declared, ...used].flatMap(({ info, at }) => {
    if (info?.outer?.name !== from.full || info.builderNamedBy !== 'class') return [];
    const { simpleName } = info;
    const canBeNamed = !info.outer.annotations.includes('lombok.experimental.SuperBuilder');
    const advice = canBeNamed ? `; keep it with builderClassName = "${simpleName}"` : ', from @SuperBuilder';
    return because(`${simpleName} would get a new name too${advice}`, at);
  });
}

/** What in this file stands in the way of giving the project's classes their new names. */
export function obstaclesIn(root: Root, analysis: Analysis, renames: readonly Change[]): Obstacle[] {
  const declared = (change: Change): TypeDeclaration | undefined => declarationOf(change.from, root, analysis.types);
  const own = renames.flatMap((change) => {
    const declaration = declared(change);
    return (declaration && misplaced(declaration, root, change)) ?? [];
  });
  if (own.length > 0) return own;
  const moves = renames.filter(({ from, to }) => from.qualifier !== to.qualifier);
  return [
    ...renames.flatMap((change) => shadowed(root, analysis, change, declared(change) !== undefined)),
    ...renames.flatMap((change) => builderNames(root, analysis, change)),
    ...lostAccess(root, analysis, moves, moves.find(declared)),
  ];
}
