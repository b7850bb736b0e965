import type { ClassInfo } from '../../project/model/model.js';
import { UsageError } from '../../source/errors.js';
import { annotationsOf, type ImportParts } from '../../syntax/declarations.js';
import { qualifierOf, simpleNameOf } from '../../syntax/names.js';
import { getterNames, propertyOf } from '../../syntax/properties.js';
import { fieldNamed, methodsNamed } from '../../types/algebra/members.js';
import type { Node } from '../node.js';
import { checkImportable, hasMember, importScopeOf, singleImport } from './import-scope.js';
import { hasComment, isPinned, renameImport } from './imports.js';

export interface ImportOptions {
  /** A class all of whose uses in the file are being rewritten. Its import goes, and its simple name is free. */
  readonly insteadOf?: string | undefined;
}

type Access = 'in scope' | 'import' | 'taken';

/** JLS 6.4.2: in an expression, a variable obscures the type of its name. In Groovy, so may a property such as `URI`. */
function isVariableName(name: string, node: Node): boolean {
  const getters =
    node.language === 'groovy' ? getterNames(name).filter((getter) => propertyOf(getter)?.name === name) : [];
  const hasIt = (info: ClassInfo): boolean =>
    !!fieldNamed(info, name) || getters.some((getter) => methodsNamed(info, getter).length > 0);
  return importScopeOf(node).factsOf(name).isVariable || node.document.analysis.enclosingClassesOf(node).some(hasIt);
}

/** Whether a class needs no import of its own: by its package, or by a default or wildcard import that no other makes ambiguous. */
function isInReach(name: string, node: Node): boolean {
  const scope = importScopeOf(node);
  if (qualifierOf(name) === scope.packageName) return true;
  const isRival = ({ name: container, isWildcard }: ImportParts): boolean =>
    isWildcard &&
    container !== qualifierOf(name) &&
    node.document.types.classNamed(`${container}.${simpleNameOf(name)}`) !== undefined;
  return (
    (scope.isDefault(name) || scope.wildcardFor(singleImport(name, false)) !== undefined) &&
    !scope.imports.some(isRival)
  );
}

/** Whether a simple name that means the class now also does so in Groovy before 5, and after the file's package changes. */
function staysInScope(name: string, node: Node): boolean {
  const scope = importScopeOf(node);
  const isNeighbour = qualifierOf(name) === scope.writtenPackage && !scope.factsOf(simpleNameOf(name)).isType;
  const isAtRisk = isNeighbour || (node.language === 'groovy' && qualifierOf(name) === 'java.time');
  return !isAtRisk || isInReach(name, node);
}

/** A package outside the JDK may have classes that are not known, and so a second one of this simple name. */
function mayClashOnDemand(name: string, node: Node): boolean {
  const { imports, packageName } = importScopeOf(node);
  const home = qualifierOf(name);
  return (
    home !== packageName &&
    imports.some((other) => other.isWildcard && other.name !== home && !other.name.startsWith('java.'))
  );
}

/** Whether the simple name of a class can be used at a node, and whether it needs an import for that. */
function accessTo(name: string, node: Node, insteadOf: string | undefined): Access {
  const [scope, simpleName] = [importScopeOf(node), simpleNameOf(name)];
  if (scope.isClaimedAgainst(simpleName, name) || isVariableName(simpleName, node)) return 'taken';
  const meaning = node.document.types.resolveTypeName(simpleName, node);
  const meant = meaning?.kind === 'class' ? meaning.name : undefined;
  if (meant === name) return staysInScope(name, node) ? 'in scope' : 'import';
  const { isType, isUsed } = scope.factsOf(simpleName);
  if (isType) return 'taken';
  if (insteadOf !== undefined && (meant ?? insteadOf) === insteadOf && simpleNameOf(insteadOf) === simpleName) {
    const isShadowed = scope.isImplicit(insteadOf) && qualifierOf(name) !== scope.packageName;
    const needsSingleImport = isShadowed || (scope.binding(simpleName).length > 0 && mayClashOnDemand(name, node));
    return isInReach(name, node) && !needsSingleImport ? 'in scope' : 'import';
  }
  if (scope.binding(simpleName).length > 0 || (meant !== undefined && !scope.isDefault(meant))) return 'taken';
  if (meant === undefined && isInReach(name, node)) return 'in scope';
  return isUsed ? 'taken' : 'import';
}

export function importType(node: Node, name: string, { insteadOf }: ImportOptions = {}): string {
  checkImportable(name);
  const [scope, simpleName] = [importScopeOf(node), simpleNameOf(name)];
  const replaced = scope.imports.filter((parts) => parts.name === insteadOf && !parts.isWildcard && !parts.alias);
  const access = simpleName === name ? 'taken' : accessTo(name, node, insteadOf ?? scope.vacated(simpleName)?.name);
  const staysInPlace = (imported: Node): boolean =>
    access === 'import'
      ? isPinned(imported)
      : access === 'in scope' && scope.has(singleImport(name, false)) && hasComment(imported);
  const pinned = replaced.find(
    (imported) => staysInPlace(imported.node) && annotationsOf(imported.node).length === 0,
  )?.node;
  if (pinned) {
    if (!node.editor.isEdited(pinned)) renameImport(pinned, name);
    scope.claims.set(simpleName, name);
    return simpleName;
  }
  for (const imported of replaced) scope.drop(node, imported.node);
  const alias = scope.imports.find((parts) => parts.name === name && parts.alias && !parts.isStatic)?.alias;
  if (alias && access !== 'in scope') return alias;
  if (access === 'taken') return name;
  scope.claims.set(simpleName, name);
  const parts = singleImport(name, false);
  const coveredBy = access === 'in scope' && !scope.has(parts) ? scope.wildcardFor(parts) : undefined;
  // Another edit may take away the import by which it is in scope.
  if (access === 'import' || scope.has(parts) || coveredBy) scope.add(node, { parts, onlyIfUsed: true, coveredBy });
  return simpleName;
}

/** Whether other imports, or code that has none, give the member's simple name another meaning. */
function isMemberNameTaken(parts: ImportParts, node: Node): boolean {
  const [scope, member] = [importScopeOf(node), simpleNameOf(parts.name)];
  const vacated = scope.vacated(member);
  if (scope.binding(member).some((other) => other !== vacated && other.name !== parts.name)) return true;
  if (scope.has(parts) || vacated) return false;
  const isRival = ({ name, isStatic, isWildcard }: ImportParts): boolean => {
    const info =
      isStatic && isWildcard && name !== qualifierOf(parts.name) ? node.document.types.classNamed(name) : undefined;
    return info !== undefined && hasMember(info, member);
  };
  return scope.imports.some(isRival) || (scope.factsOf(member).isUsed && !scope.wildcardFor(parts));
}

export function importStatic(node: Node, name: string): string {
  checkImportable(name);
  const [scope, owner, member] = [importScopeOf(node), qualifierOf(name), simpleNameOf(name)];
  if (!owner) throw new UsageError(`"${name}" names no class; write it like java.util.Objects.requireNonNull`);
  const holder = node.document.analysis.enclosingClassesOf(node).find((info) => hasMember(info, member));
  const isLocal = node.document.types.localsAt(node).some((local) => local.name === member);
  if (holder?.name === owner && !isLocal) return member;
  const parts = singleImport(name, true);
  if (holder || isLocal || scope.isClaimedAgainst(member, name) || isMemberNameTaken(parts, node)) {
    return `${importType(node, owner)}.${member}`;
  }
  scope.claims.set(member, name);
  scope.add(node, { parts, onlyIfUsed: true, coveredBy: scope.wildcardFor(parts) });
  return member;
}
