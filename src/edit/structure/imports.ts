import { SourceError } from '../../source/errors.js';
import type { Range } from '../../source/lines.js';
import { boundName, type ImportParts, importParts, importsOf } from '../../syntax/declarations.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { withTree } from '../../syntax/tree.js';
import type { Edit } from '../edit.js';
import type { Editor, Settler } from '../editor.js';
import { type Decision, importEdits } from './import-edits.js';
import { compareImports, importText } from './import-order.js';
import { importedSpellings, unqualifiedNames, usesName } from './import-uses.js';

export interface ImportAddition {
  readonly action: 'add';
  readonly parts: ImportParts;
  /** Whether to add it only if the edited code uses the name. */
  readonly onlyIfUsed: boolean;
  /** Another import, such as a wildcard, that makes this one redundant as long as it is kept. */
  readonly coveredBy?: string | undefined;
}

export interface ImportRemoval {
  readonly action: 'remove';
  readonly node: SyntaxNode;
  /** Whether to remove it even if the edited code uses the name. */
  readonly evenIfUsed?: boolean;
  /** Whether this import may provide a simple name. Without it, the import provides just the name that it declares. */
  readonly mayProvide?: ((name: string) => boolean) | undefined;
}

export type ImportRequest = ImportAddition | ImportRemoval;

function isInUse({ node, mayProvide }: ImportRemoval, edited: SyntaxNode): boolean {
  if (mayProvide) return [...unqualifiedNames(edited)].some(mayProvide);
  const parts = importParts(node);
  const spellings = parts.isStatic ? importedSpellings(boundName(parts), node) : [boundName(parts)];
  return spellings.some((name) => usesName(edited, name));
}

function isSingle({ isWildcard, isModule }: ImportParts): boolean {
  return !isWildcard && !isModule;
}

function bindsSameName(a: ImportParts, b: ImportParts): boolean {
  return isSingle(a) && isSingle(b) && a.isStatic === b.isStatic && boundName(a) === boundName(b) && a.name !== b.name;
}

function wantedAmong(requests: readonly ImportRequest[], edited: SyntaxNode): ImportAddition[] {
  const additions = requests.filter((request) => request.action === 'add');
  const distinct = new Map(additions.map((request) => [`${importText(request.parts)} ${request.onlyIfUsed}`, request]));
  return [...distinct.values()].filter(({ parts, onlyIfUsed }) => !onlyIfUsed || usesName(edited, boundName(parts)));
}

/** JLS 7.5.1: two classes cannot be imported under one name. */
function checkClashes(added: readonly ImportParts[], staying: readonly ImportParts[]): void {
  for (const parts of added.filter(({ isStatic }) => !isStatic)) {
    const conflicting = [...staying, ...added].find((other) => bindsSameName(parts, other));
    if (!conflicting) continue;
    const advice = 'remove that import too, or use importType, which falls back on the qualified name';
    throw new SourceError(`${parts.name} cannot be imported beside ${conflicting.name}; ${advice}`);
  }
}

/** Decides which imports to add and to remove, given the file after all other edits. */
function decide(requests: readonly ImportRequest[], edited: SyntaxNode): Decision {
  const present = new Map(
    importsOf(edited)
      .map(importParts)
      .map((parts) => [importText(parts), parts]),
  );
  const wanted = wantedAmong(requests, edited);
  const relied = new Set(wanted.flatMap(({ parts, coveredBy }) => [importText(parts), coveredBy]));
  const goes = (request: ImportRemoval): boolean => {
    const parts = importParts(request.node);
    if (!present.has(importText(parts)) || relied.has(importText(parts))) return false;
    if (request.evenIfUsed) return true;
    return wanted.some((addition) => bindsSameName(addition.parts, parts)) || !isInUse(request, edited);
  };
  const removals = new Map(
    requests.flatMap((request) => (request.action === 'remove' ? [[request.node, request]] : [])),
  );
  const removed = [...removals.values()].filter(goes).map(({ node }) => node);
  for (const node of removed) present.delete(importText(importParts(node)));
  const missing = wanted.filter(
    ({ parts, coveredBy }) => !present.has(importText(parts)) && !present.has(coveredBy ?? ''),
  );
  const added = [...new Map(missing.map(({ parts }) => [importText(parts), parts])).values()].sort(compareImports);
  checkClashes(added, [...present.values()]);
  return { added, removed, hasPackage: edited.child('package_declaration') !== null };
}

function createSettler(editor: Editor, root: SyntaxNode): Settler<ImportRequest> {
  let last: { requests: readonly ImportRequest[]; source: string; edits: Edit[] } | undefined;
  return (requests, source) => {
    // A file is rendered several times, and each time would be another parse.
    const isSame = last?.source === source && last.requests.length === requests.length;
    if (last && isSame && last.requests.every((request, index) => request === requests[index])) return last.edits;
    const decision = withTree(source, root.language, (tree) => decide(requests, tree.root));
    last = { requests, source, edits: importEdits(editor, root, decision) };
    return last.edits;
  };
}

const settlers = new WeakMap<Editor, Settler<ImportRequest>>();

/** Defers an import request until all other edits are known. It counts only if its change is applied. */
export function requestImport(editor: Editor, root: SyntaxNode, place: Range, request: ImportRequest): void {
  const settler = settlers.get(editor) ?? createSettler(editor, root);
  settlers.set(editor, settler);
  editor.later(place, settler, request);
}
