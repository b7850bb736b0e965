import { endOfTrailingComments, leadingComments } from '../../edit/structure/comments.js';
import { importedName } from '../../edit/structure/import-order.js';
import { importedSpellings } from '../../edit/structure/import-uses.js';
import { requestImport } from '../../edit/structure/imports.js';
import { SourceError } from '../../source/errors.js';
import { annotationsOf, boundName, type ImportParts, importParts } from '../../syntax/declarations.js';
import { qualifierOf } from '../../syntax/names.js';
import { gapInMembers } from '../../types/algebra/members.js';
import type { Node } from '../node.js';
import { checkImportable, hasMember, importScopeOf } from './import-scope.js';

/** Reads `java.util.List`, `static org.junit.Assert.*`, `a.B as C`, or the same as a whole import declaration. */
function parseImport(text: string): ImportParts {
  const match = /^\s*(?:import\s+)?(?:(static|module)\s+)?(\S+?)(\.\*)?(?:\s+as\s+(\S+?))?\s*;?\s*$/.exec(text);
  const [, keyword, name = '', wildcard, alias = null] = match ?? [];
  checkImportable(alias ? `${name}.${alias}` : name, text);
  return { name, isStatic: keyword === 'static', isModule: keyword === 'module', isWildcard: !!wildcard, alias };
}

function addClass(root: Node, parts: ImportParts, evenIfCovered: boolean): void {
  const [scope, simpleName] = [importScopeOf(root), boundName(parts)];
  const meaning = root.document.types.resolveTypeName(simpleName, root);
  const isUnshadowed = meaning?.kind !== 'class' || meaning.name === parts.name;
  if (simpleName === parts.name || (isUnshadowed && scope.isImplicit(parts.name))) return;
  scope.claims.set(simpleName, parts.name);
  scope.add(root, {
    parts,
    onlyIfUsed: false,
    coveredBy: isUnshadowed && !evenIfCovered ? scope.wildcardFor(parts) : undefined,
  });
}

export function addImport(root: Node, text: string, evenIfCovered = false): void {
  const [scope, parts] = [importScopeOf(root), parseImport(text)];
  const { name, alias, isStatic, isModule, isWildcard } = parts;
  if (alias && root.language === 'java') throw new SourceError(`Java has no import aliases, as in "${text}"`);
  if (!isStatic && !isModule && !isWildcard && !alias) return addClass(root, parts, evenIfCovered);
  if (isWildcard && !isStatic && scope.isImplicit(`${name}.*`)) return;
  scope.add(root, { parts, onlyIfUsed: false, coveredBy: isWildcard || alias ? undefined : scope.wildcardFor(parts) });
}

/** For an import on demand: a name counts if the package or class has it, or was not found. */
function providerOf({ name: container, isStatic, isModule }: ImportParts, root: Node): (name: string) => boolean {
  const [scope, { types }] = [importScopeOf(root), root.document];
  const owner = types.classNamed(container);
  return (name) => {
    if (isModule || (isStatic && (!owner || gapInMembers(owner)))) return true;
    if (isStatic && owner && importedSpellings(name, root).some((spelling) => hasMember(owner, spelling))) return true;
    const claimed = scope.claims.get(name);
    if (claimed !== undefined) return qualifierOf(claimed) === container;
    if (scope.binding(name).some((parts) => !parts.isStatic && parts !== scope.vacated(name))) return false;
    if (types.classNamed(`${container}.${name}`)) return true;
    if (!/^\p{Lu}/u.test(name) || scope.factsOf(name).isType || scope.factsOf(name).isVariable) return false;
    const meaning = types.resolveTypeName(name, root);
    return meaning === undefined ? isStatic : meaning.kind === 'unknown';
  };
}

export function removeImport(root: Node, text: string, evenIfUsed: boolean): void {
  const wanted = parseImport(text);
  const matches = (parts: ImportParts): boolean =>
    importedName(parts) === importedName(wanted) &&
    (parts.isStatic || !wanted.isStatic) &&
    (wanted.alias ?? parts.alias) === parts.alias;
  for (const imported of importScopeOf(root).imports.filter(matches)) {
    const { node, isWildcard, isModule } = imported;
    // An annotation such as @Grab or @Library has an effect even if the import is unused.
    if (node.isIgnored || annotationsOf(node).length > 0) continue;
    const mayProvide = isWildcard || isModule ? providerOf(imported, root) : undefined;
    requestImport(root.editor, root, node, { action: 'remove', node, mayProvide, evenIfUsed });
  }
}

export function hasComment(declaration: Node): boolean {
  const isFollowed = endOfTrailingComments(declaration, declaration.end) > declaration.end;
  return isFollowed || leadingComments(declaration, false).length > 0;
}

/** Whether an import keeps its place: to stay with an annotation or a comment, or as the file has no order to keep. */
export function isPinned(declaration: Node): boolean {
  const isAttached = hasComment(declaration) || !declaration.tree.lines.endsLine(declaration.end);
  return isAttached || annotationsOf(declaration).length > 0 || !importScopeOf(declaration).isSorted;
}

/** Moves the import to where its new name belongs, unless it is pinned. */
export function renameImport(declaration: Node, name: string): void {
  checkImportable(name);
  const [scope, parts] = [importScopeOf(declaration), importParts(declaration)];
  if (name === parts.name) return;
  const twin = scope.writtenAs({ ...parts, name })?.node;
  const isBare = (imported: Node): boolean => !hasComment(imported) && annotationsOf(imported).length === 0;
  // Of two imports of one name, the one with a comment stays.
  if (twin && !isBare(declaration) && isBare(twin)) scope.drop(declaration, twin);
  if (twin ? !isBare(declaration) : isPinned(declaration))
    return declaration.child(['scoped_identifier', 'identifier'])?.replaceWith(name);
  scope.drop(declaration, declaration);
  scope.add(declaration, { parts: { ...parts, name }, onlyIfUsed: false });
}
