import type { Editor } from '../../edit/editor.js';
import { importedName, importText } from '../../edit/structure/import-order.js';
import {
  boundName,
  isUnqualified,
  qualifierOf,
  simpleNameOf,
  spellingsOf,
  usesName,
} from '../../edit/structure/import-uses.js';
import { type ImportAddition, importsOf, requestImport } from '../../edit/structure/imports.js';
import { SourceError, UsageError } from '../../source/errors.js';
import { annotationsOf, type ImportParts, importParts, packageNameOf } from '../../syntax/declarations.js';
import { isIdentifier } from '../../syntax/literals.js';
import { fieldNamed, gapInMembers, methodsNamed } from '../../types/attribution/algebra/members.js';
import type { ClassInfo } from '../../types/model.js';
import type { Node } from '../node.js';

export interface ImportOptions {
  /** A class of the same simple name, all of whose uses are being rewritten. Its import makes way. */
  readonly insteadOf?: string | undefined;
}

/** Without java.time, which only Groovy 5 has. */
const GROOVY_DEFAULTS = /^(?:java\.(?:util|io|net)|groovy\.(?:lang|util))\.[^.]+$|^java\.math\.Big(?:Integer|Decimal)$/;
const VARIABLE_HOLDERS = [
  'variable_declarator',
  'formal_parameter',
  'catch_formal_parameter',
  'enhanced_for_statement',
  'resource',
  'enum_constant',
  'instanceof_expression',
];

/** What the simple names stand for that one pass over a file has been given. */
const claims = new WeakMap<Editor, Map<string, string>>();

function claimsOf({ editor }: Node): Map<string, string> {
  const known = claims.get(editor) ?? new Map<string, string>();
  claims.set(editor, known);
  return known;
}

function rootOf(node: Node): Node {
  return node.document.root;
}

function writtenImports(node: Node): ImportParts[] {
  return importsOf(rootOf(node)).map(importParts);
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

function isImplicit(name: string, node: Node): boolean {
  const packageName = qualifierOf(name);
  if (packageName === 'java.lang' || packageName === packageNameOf(rootOf(node))) return true;
  return node.language === 'groovy' && GROOVY_DEFAULTS.test(name);
}

function classesAround(node: Node): ClassInfo[] {
  const classes: ClassInfo[] = [];
  for (let info = node.document.types.enclosingClassOf(node); info; info = info.outer) classes.push(info);
  return classes;
}

/** JLS 6.4.2: in an expression, a variable obscures the type of its name. */
function isVariableName(name: string, node: Node): boolean {
  const declares = (found: Node): boolean =>
    found.parent?.is(VARIABLE_HOLDERS)
      ? found.fieldName === 'name'
      : found.type === 'identifier' &&
        (found.fieldName === 'parameters' ||
          found.parent?.is(['inferred_parameters', 'type_pattern', 'record_pattern_component']) === true);
  return rootOf(node).occurrences(name).some(declares) || classesAround(node).some((info) => fieldNamed(info, name));
}

/** Of the imports on demand, those that are known to bring in a class of this simple name. */
function wildcardsWith(simpleName: string, node: Node): ImportParts[] {
  const { types } = node.document;
  return writtenImports(node).filter(({ name, isWildcard }) => isWildcard && types.classNamed(`${name}.${simpleName}`));
}

type Access = 'in scope' | 'import' | 'taken';

/** What it takes for the simple name of a class to mean that class at a node. */
function accessTo(name: string, node: Node, insteadOf: string | undefined): Access {
  const simpleName = simpleNameOf(name);
  const meaning = node.document.types.resolveTypeName(simpleName, node);
  const meant = meaning?.kind === 'class' ? meaning.name : meaning?.kind === 'variable' ? simpleName : undefined;
  if (meant === name) return node.language === 'groovy' && qualifierOf(name) === 'java.time' ? 'import' : 'in scope';
  const isReplaced = meant !== undefined && meant === insteadOf;
  const isDeclaredHere = (found: Node): boolean =>
    found.fieldName === 'name' && found.parent?.field('body') != null && !found.parent.is('method_declaration');
  if (isReplaced) return rootOf(node).occurrences(simpleName).some(isDeclaredHere) ? 'taken' : 'import';
  const rivals = wildcardsWith(simpleName, node).filter((parts) => parts.name !== qualifierOf(name));
  const isCovered = isImplicit(name, node) || coveringWildcard(single(name, false), node) !== undefined;
  if (meant === undefined && isCovered && rivals.length === 0) return 'in scope';
  const isOnlyByDefault =
    meant !== undefined && isImplicit(meant, node) && qualifierOf(meant) !== packageNameOf(rootOf(node));
  const isImported = writtenImports(node).some((parts) => !parts.isWildcard && boundName(parts) === simpleName);
  if (isImported || (meant !== undefined && !isOnlyByDefault)) return 'taken';
  return usesName(rootOf(node), simpleName) ? 'taken' : 'import';
}

function coveringWildcard({ name, isStatic }: ImportParts, node: Node): string | undefined {
  const covers = (parts: ImportParts): boolean =>
    parts.isWildcard && parts.isStatic === isStatic && parts.name === qualifierOf(name);
  const wildcard = writtenImports(node).find(covers);
  return wildcard && importText(wildcard);
}

function makeWay(replaced: string, node: Node): void {
  for (const declaration of importsOf(rootOf(node))) {
    const parts = importParts(declaration);
    if (parts.name !== replaced || parts.isWildcard || parts.alias) continue;
    requestImport(node.editor, rootOf(node), node, { action: 'remove', node: declaration, mayProvide: () => false });
  }
}

export function importType(node: Node, name: string, { insteadOf }: ImportOptions = {}): string {
  checkName(name);
  const simpleName = simpleNameOf(name);
  if (simpleName === name) return name;
  const aliased = writtenImports(node).find((parts) => parts.name === name && parts.alias && !parts.isStatic);
  const isClaimed = (claimsOf(node).get(simpleName) ?? name) !== name;
  const access = isClaimed || isVariableName(simpleName, node) ? 'taken' : accessTo(name, node, insteadOf);
  if (aliased?.alias && access !== 'in scope') return aliased.alias;
  if (access === 'taken') return name;
  claimsOf(node).set(simpleName, name);
  const parts = single(name, false);
  const wildcard = coveringWildcard(parts, node);
  const isWritten = writtenImports(node).some((other) => importText(other) === name);
  if (access === 'in scope') {
    // Another edit may take away the import that it is in scope by.
    if (isWritten || wildcard) request(node, { parts, onlyIfUsed: true, coveredBy: isWritten ? undefined : wildcard });
    return simpleName;
  }
  if (insteadOf !== undefined && simpleNameOf(insteadOf) === simpleName) makeWay(insteadOf, node);
  const staysInScope = insteadOf !== undefined && qualifierOf(name) === packageNameOf(rootOf(node));
  const isCovered = wildcard !== undefined && qualifierOf(name) === 'java.time';
  if (!staysInScope) request(node, { parts, onlyIfUsed: true, coveredBy: isCovered ? wildcard : undefined });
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
  const statics = writtenImports(node).filter(({ isStatic }) => isStatic);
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
  const isUsedOtherwise = !isWritten && !wildcard && rootOf(node).occurrences(member).some(isUnqualified);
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
  const declared = (name: string): boolean =>
    root
      .occurrences(name)
      .some(
        (found) =>
          (found.fieldName === 'name' && found.parent?.field('body') != null) ||
          found.parent?.type === 'type_parameter',
      );
  return (name) => {
    if (isModule || (isStatic && (!owner || gapInMembers(owner)))) return true;
    if (isStatic && owner && spellingsOf(name, root).some((spelling) => hasMember(owner, spelling))) return true;
    const claimed = claimsOf(root).get(name);
    if (singles.has(name) || (claimed !== undefined && qualifierOf(claimed) !== container)) return false;
    if (types.classNamed(`${container}.${name}`)) return true;
    if (!/^\p{Lu}/u.test(name) || declared(name) || isVariableName(name, root)) return false;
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
