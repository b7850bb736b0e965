import type { Editor } from '../../edit/editor.js';
import { importedName, importText } from '../../edit/structure/import-order.js';
import {
  boundName,
  importsOf,
  isUnqualified,
  qualifierOf,
  simpleNameOf,
  spellingsOf,
  usesName,
} from '../../edit/structure/import-uses.js';
import { type ImportAddition, requestImport } from '../../edit/structure/imports.js';
import { lineSequenceOf } from '../../edit/structure/line-sequence.js';
import { isRemoved } from '../../edit/structure/sequence.js';
import { SourceError, UsageError } from '../../source/errors.js';
import { annotationsOf, type ImportParts, importParts, packageNameOf } from '../../syntax/declarations.js';
import { TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import { isIdentifier } from '../../syntax/literals.js';
import { fieldNamed, gapInMembers, methodsNamed } from '../../types/attribution/algebra/members.js';
import { isDeclaration } from '../../types/attribution/scopes/variables.js';
import type { ClassInfo } from '../../types/model.js';
import type { Node } from '../node.js';

export interface ImportOptions {
  /** A class all of whose uses in the file are being rewritten. Its import goes, and its simple name is free. */
  readonly insteadOf?: string | undefined;
}

/** Without java.time, which only Groovy 5 has. */
const GROOVY_DEFAULTS = /^(?:java\.(?:util|io|net)|groovy\.(?:lang|util))\.[^.]+$|^java\.math\.Big(?:Integer|Decimal)$/;

/** What the simple names stand for that one pass over a file has been given. */
const claims = new WeakMap<Editor, Map<string, string>>();

function claimsOf({ editor }: Node): Map<string, string> {
  const known = claims.get(editor) ?? new Map<string, string>();
  claims.set(editor, known);
  return known;
}

/** The packages that files are being moved to. */
const destinations = new WeakMap<Editor, string>();

/** From here on, names are imported as the file will need them in this package. */
export function assumePackage({ editor }: Node, packageName: string): void {
  destinations.set(editor, packageName);
}

function packageOf(node: Node): string {
  return destinations.get(node.editor) ?? packageNameOf(rootOf(node));
}

function rootOf(node: Node): Node {
  return node.document.root;
}

function writtenImports(node: Node): ImportParts[] {
  return importsOf(rootOf(node)).map(importParts);
}

/** The single import of this simple name, if the transform has removed it and so freed the name. */
function vacatedImport(simpleName: string, node: Node): ImportParts | undefined {
  const root = rootOf(node);
  const binds = (declaration: Node): boolean =>
    boundName(importParts(declaration)) === simpleName && !declaration.child('asterisk');
  const declaration = importsOf(root).find((each) => binds(each) && isRemoved(node.editor, lineSequenceOf(root), each));
  return declaration && importParts(declaration);
}

function single(name: string, isStatic: boolean): ImportParts {
  return { name, isStatic, isWildcard: false, isModule: false, alias: null };
}

function request(node: Node, addition: Omit<ImportAddition, 'action'>): void {
  requestImport(node.editor, rootOf(node), node, { action: 'add', ...addition });
}

function checkName(name: string, written = name): void {
  if (typeof name === 'string' && name.split('.').every((part) => isIdentifier(part, 'java'))) return;
  throw new UsageError(`${JSON.stringify(written)} cannot be imported; write a qualified name such as java.util.List`);
}

/** Reads `java.util.List`, `static org.junit.Assert.*`, `a.B as C`, or the same as a whole import declaration. */
function parseImport(text: string): ImportParts {
  const match = /^\s*(?:import\s+)?(?:(static|module)\s+)?(\S+?)(\.\*)?(?:\s+as\s+(\S+?))?\s*;?\s*$/.exec(text);
  const [, keyword, name = '', wildcard, alias] = match ?? [];
  checkName(alias ? `${name}.${alias}` : name, text);
  return {
    name,
    isStatic: keyword === 'static',
    isModule: keyword === 'module',
    isWildcard: !!wildcard,
    alias: alias ?? null,
  };
}

function isDefault(name: string, node: Node): boolean {
  return qualifierOf(name) === 'java.lang' || (node.language === 'groovy' && GROOVY_DEFAULTS.test(name));
}

function isImplicit(name: string, node: Node): boolean {
  return isDefault(name, node) || qualifierOf(name) === packageOf(node);
}

function declaresType(root: Node, simpleName: string): boolean {
  const isDeclared = ({ parent, fieldName }: Node): boolean =>
    parent?.type === 'type_parameter' || (fieldName === 'name' && parent?.is(TYPE_DECLARATIONS) === true);
  return root.occurrences(simpleName).some(isDeclared);
}

function classesAround(node: Node): ClassInfo[] {
  const classes: ClassInfo[] = [];
  for (let info = node.document.types.enclosingClassOf(node); info; info = info.outer) classes.push(info);
  return classes;
}

/** JLS 6.4.2: in an expression, a variable obscures the type of its name. */
function isVariableName(name: string, node: Node): boolean {
  const isDeclared = rootOf(node)
    .occurrences(name)
    .some((found) => found.type === 'identifier' && isDeclaration(found));
  return isDeclared || classesAround(node).some((info) => fieldNamed(info, name));
}

/** Of the imports on demand, those that are known to bring in a class of this simple name. */
function wildcardsWith(simpleName: string, node: Node): ImportParts[] {
  const { types } = node.document;
  return writtenImports(node).filter(({ name, isWildcard }) => isWildcard && types.classNamed(`${name}.${simpleName}`));
}

type Access = 'in scope' | 'import' | 'taken';

function isInReach(name: string, node: Node): boolean {
  const rivals = wildcardsWith(simpleNameOf(name), node).filter((parts) => parts.name !== qualifierOf(name));
  if (qualifierOf(name) === packageOf(node)) return true;
  return rivals.length === 0 && (isDefault(name, node) || coveringWildcard(single(name, false), node) !== undefined);
}

/** For a class that the simple name means now: whether it will in Groovy before 5, and after a move. */
function staysInScope(name: string, node: Node): boolean {
  const packageName = qualifierOf(name);
  const isLeftBehind = packageName === packageNameOf(rootOf(node)) && !declaresType(rootOf(node), simpleNameOf(name));
  const isAtRisk = isLeftBehind || (node.language === 'groovy' && packageName === 'java.time');
  return !isAtRisk || isInReach(name, node);
}

/** What it takes for the simple name of a class to mean that class at a node. */
function accessTo(name: string, node: Node, insteadOf: string | undefined): Access {
  const [root, simpleName] = [rootOf(node), simpleNameOf(name)];
  const meaning = node.document.types.resolveTypeName(simpleName, node);
  const meant = meaning?.kind === 'class' ? meaning.name : undefined;
  if (meant === name) return staysInScope(name, node) ? 'in scope' : 'import';
  if (declaresType(root, simpleName)) return 'taken';
  if (insteadOf !== undefined && (meant ?? insteadOf) === insteadOf && simpleNameOf(insteadOf) === simpleName) {
    const isShadowed = isImplicit(insteadOf, node) && qualifierOf(name) !== packageOf(node);
    return isInReach(name, node) && !isShadowed ? 'in scope' : 'import';
  }
  const isImported = writtenImports(node).some((parts) => !parts.isWildcard && boundName(parts) === simpleName);
  if (isImported || (meant !== undefined && !isDefault(meant, node))) return 'taken';
  if (meant === undefined && isInReach(name, node)) return 'in scope';
  return usesName(root, simpleName) ? 'taken' : 'import';
}

function coveringWildcard({ name, isStatic }: ImportParts, node: Node): string | undefined {
  const covers = (parts: ImportParts): boolean =>
    parts.isWildcard && parts.isStatic === isStatic && parts.name === qualifierOf(name);
  const wildcard = writtenImports(node).find(covers);
  return wildcard && importText(wildcard);
}

function dropImport(declaration: Node, place: Node): void {
  requestImport(place.editor, rootOf(place), place, { action: 'remove', node: declaration, mayProvide: () => false });
}

function makeWay(replaced: string, node: Node): void {
  const declarations = importsOf(rootOf(node)).filter(
    (declaration) => importText({ ...importParts(declaration), isStatic: false }) === replaced,
  );
  for (const declaration of declarations) dropImport(declaration, node);
}

export function importType(node: Node, name: string, { insteadOf }: ImportOptions = {}): string {
  checkName(name);
  if (insteadOf !== undefined) makeWay(insteadOf, node);
  const simpleName = simpleNameOf(name);
  if (simpleName === name) return name;
  const aliased = writtenImports(node).find((parts) => parts.name === name && parts.alias && !parts.isStatic);
  const replaced = insteadOf ?? vacatedImport(simpleName, node)?.name;
  const isClaimed = (claimsOf(node).get(simpleName) ?? name) !== name;
  const access = isClaimed || isVariableName(simpleName, node) ? 'taken' : accessTo(name, node, replaced);
  if (aliased?.alias && access !== 'in scope') return aliased.alias;
  if (access === 'taken') return name;
  claimsOf(node).set(simpleName, name);
  const parts = single(name, false);
  const isWritten = writtenImports(node).some((other) => importText(other) === name);
  const coveredBy = access === 'in scope' && !isWritten ? coveringWildcard(parts, node) : undefined;
  // Another edit may take away the import by which it is in scope.
  if (access === 'import' || isWritten || coveredBy) request(node, { parts, onlyIfUsed: true, coveredBy });
  return simpleName;
}

function hasMember(info: ClassInfo, name: string): boolean {
  return methodsNamed(info, name).length > 0 || fieldNamed(info, name) !== undefined;
}

export function importStatic(node: Node, name: string): string {
  checkName(name);
  const [owner, member] = [qualifierOf(name), simpleNameOf(name)];
  if (!owner) throw new UsageError(`"${name}" names no class; write it like java.util.Objects.requireNonNull`);
  const { types } = node.document;
  const parts = single(name, true);
  const vacated = vacatedImport(member, node);
  const statics = writtenImports(node).filter((other) => other.isStatic && other.name !== vacated?.name);
  const isWritten = statics.some((other) => importText(other) === importText(parts));
  const wildcard = coveringWildcard(parts, node);
  const isRival = (other: ImportParts): boolean => {
    if (!other.isWildcard) return boundName(other) === member && other.name !== name;
    const info = other.name === owner || isWritten ? undefined : types.classNamed(other.name);
    return info !== undefined && hasMember(info, member);
  };
  const holder = classesAround(node).find((info) => hasMember(info, member));
  if (holder?.name === owner && !types.localsAt(node).some((local) => local.name === member)) return member;
  const isShadowed = holder !== undefined || isVariableName(member, node) || statics.some(isRival);
  const isUsedOtherwise = !isWritten && !wildcard && !vacated && rootOf(node).occurrences(member).some(isUnqualified);
  if (isShadowed || isUsedOtherwise || (claimsOf(node).get(member) ?? name) !== name) {
    return `${importType(node, owner)}.${member}`;
  }
  claimsOf(node).set(member, name);
  request(node, { parts, onlyIfUsed: true, coveredBy: wildcard });
  return member;
}

export function addImport(root: Node, text: string): void {
  const parts = parseImport(text);
  if (parts.alias && root.language === 'java') throw new SourceError(`Java has no import aliases, as in "${text}"`);
  const isType = !parts.isStatic && !parts.isModule && !parts.isWildcard;
  if (parts.isWildcard && !parts.isStatic && isImplicit(`${parts.name}.Any`, root)) return;
  if (isType && !parts.alias) {
    const simpleName = boundName(parts);
    const meaning = root.document.types.resolveTypeName(simpleName, root);
    const isInScope = meaning?.kind !== 'class' || meaning.name === parts.name;
    if (simpleName === parts.name || (isInScope && isImplicit(parts.name, root))) return;
    request(root, { parts, onlyIfUsed: false, coveredBy: isInScope ? coveringWildcard(parts, root) : undefined });
    claimsOf(root).set(simpleName, parts.name);
    return;
  }
  request(root, {
    parts,
    onlyIfUsed: false,
    coveredBy: parts.isWildcard || parts.alias ? undefined : coveringWildcard(parts, root),
  });
}

/** For an import on demand: a name counts if the package or class has it, or is not at hand to say. */
function providerOf({ name: container, isStatic, isModule }: ImportParts, root: Node): (name: string) => boolean {
  const { types } = root.document;
  const singles = new Set(
    writtenImports(root)
      .filter((parts) => !parts.isWildcard && !parts.isStatic)
      .map(boundName),
  );
  const owner = types.classNamed(container);
  return (name) => {
    if (isModule || (isStatic && (!owner || gapInMembers(owner)))) return true;
    if (isStatic && owner && spellingsOf(name, root).some((spelling) => hasMember(owner, spelling))) return true;
    const claimed = claimsOf(root).get(name);
    if (singles.has(name) || (claimed !== undefined && qualifierOf(claimed) !== container)) return false;
    if (types.classNamed(`${container}.${name}`)) return true;
    if (!/^\p{Lu}/u.test(name) || declaresType(root, name) || isVariableName(name, root)) return false;
    const meaning = types.resolveTypeName(name, root);
    return meaning === undefined ? isStatic : meaning.kind === 'unknown';
  };
}

export function removeImport(root: Node, text: string): void {
  const wanted = parseImport(text);
  for (const node of importsOf(root)) {
    const parts = importParts(node);
    const matches = importedName(parts) === importedName(wanted) && (parts.isStatic || !wanted.isStatic);
    // An annotation such as @Grab or @Library is at work whether or not the import is.
    const mustStay = node.isIgnored || annotationsOf(node).length > 0;
    if (!matches || (wanted.alias && wanted.alias !== parts.alias) || mustStay) continue;
    const mayProvide = parts.isWildcard || parts.isModule ? providerOf(parts, root) : undefined;
    requestImport(root.editor, root, node, { action: 'remove', node, mayProvide });
  }
}

/** Moves the import to where its new name belongs, unless it has an annotation or a comment to stay with. */
export function renameImport(declaration: Node, name: string): void {
  checkName(name);
  const parts = importParts(declaration);
  if (name === parts.name) return;
  const isPinned = annotationsOf(declaration).length > 0 || !declaration.tree.lines.endsLine(declaration.end);
  if (isPinned) return declaration.child(['scoped_identifier', 'identifier'])?.replaceWith(name);
  dropImport(declaration, declaration);
  request(declaration, { parts: { ...parts, name }, onlyIfUsed: false });
}
