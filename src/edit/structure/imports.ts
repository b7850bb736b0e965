import type { Range } from '../../source/lines.js';
import { annotationName, annotationsOf, type ImportParts, importParts } from '../../syntax/declarations.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { withTree } from '../../syntax/tree.js';
import type { Edit } from '../edit.js';
import type { Editor, Settler } from '../editor.js';
import { endOfTrailingComments, startWithComments } from './comments.js';
import { compareImports, type ImportPlace, importText, placeAmong } from './import-order.js';
import { boundName, spellingsOf, unqualifiedNames, usesName } from './import-uses.js';
import { lineSequenceOf } from './line-sequence.js';
import { editsFor, insertion, isRemoved, replacement, type Request } from './sequence.js';
import { blankLinesFrom, lineGap } from './spacing.js';

export interface ImportAddition {
  readonly action: 'add';
  readonly parts: ImportParts;
  /** It is added only if the edited code has the name. */
  readonly onlyIfUsed: boolean;
  /** An import that, while it is there, makes this one needless. */
  readonly coveredBy?: string | undefined;
}

export interface ImportRemoval {
  readonly action: 'remove';
  readonly node: SyntaxNode;
  /** Whether a simple name may owe its meaning to this import; for a single import, its own name does. */
  readonly mayProvide?: ((name: string) => boolean) | undefined;
}

export type ImportRequest = ImportAddition | ImportRemoval;

export function importsOf<N extends SyntaxNode>(root: N): N[] {
  return root.children.filter((child) => child.type === 'import_declaration');
}

function isInUse({ node, mayProvide }: ImportRemoval, edited: SyntaxNode): boolean {
  if (mayProvide) return [...unqualifiedNames(edited)].some(mayProvide);
  const parts = importParts(node);
  const spellings = parts.isStatic ? spellingsOf(boundName(parts), node) : [boundName(parts)];
  return spellings.some((name) => usesName(edited, name));
}

/** The imports that come and go, given the file as all other edits leave it. */
function decide(
  requests: readonly ImportRequest[],
  edited: SyntaxNode,
): { added: ImportParts[]; removed: SyntaxNode[] } {
  const present = new Set(importsOf(edited).map((node) => importText(importParts(node))));
  const additions = requests.filter((request) => request.action === 'add');
  const isNeeded = ({ parts, onlyIfUsed }: ImportAddition): boolean =>
    !onlyIfUsed || usesName(edited, boundName(parts));
  const distinct = new Map(additions.map((request) => [`${importText(request.parts)} ${request.onlyIfUsed}`, request]));
  const wanted = [...distinct.values()].filter(isNeeded);
  const relied = new Set(wanted.flatMap(({ parts, coveredBy }) => [importText(parts), coveredBy]));
  const removals = new Map(
    requests.flatMap((request) => (request.action === 'remove' ? [[request.node, request]] : [])),
  );
  const goes = (request: ImportRemoval): boolean => {
    const text = importText(importParts(request.node));
    return present.has(text) && !relied.has(text) && !isInUse(request, edited);
  };
  const missing = wanted.filter(
    ({ parts, coveredBy }) => !present.has(importText(parts)) && !present.has(coveredBy ?? ''),
  );
  return {
    added: [...new Map(missing.map(({ parts }) => [importText(parts), parts])).values()].sort(compareImports),
    removed: [...removals.values()].filter(goes).map(({ node }) => node),
  };
}

/** Jenkins loads a shared library by `@Library('name') _`, and its classes can be imported only below that. */
function isLibraryLine(node: SyntaxNode): boolean {
  return (
    annotationsOf(node).some((annotation) => /(?:^|\.)Library$/.test(annotationName(annotation))) && !node.field('body')
  );
}

function statementFor(root: SyntaxNode): (parts: ImportParts) => string {
  const sample = importsOf(root)[0] ?? root.child('package_declaration');
  const terminator = root.language === 'java' || sample?.text.endsWith(';') ? ';' : '';
  return (parts) => `import ${importText(parts)}${terminator}`;
}

/** The first imports of a file, which follow its header, its package and its `@Library` lines. */
function firstImports(root: SyntaxNode, added: readonly ImportParts[], survivors: readonly SyntaxNode[]): Edit[] {
  const { lines } = root.tree;
  const gap = (blankLines: number): string => lineGap(lines, 0, '', blankLines);
  const statement = statementFor(root);
  const text = added
    .map((parts, at) => (at > 0 ? gap(parts.isStatic === added[at - 1]?.isStatic ? 0 : 1) : '') + statement(parts))
    .join('');
  const next = survivors.find((node) => node.type !== 'package_declaration' && !isLibraryLine(node));
  const previous = survivors[(next ? survivors.indexOf(next) : survivors.length) - 1];
  if (!previous) {
    return next
      ? [insertion(startWithComments(next, true), text + gap(1), 'before')]
      : lineSequenceOf(root).fill([text]);
  }
  const end = endOfTrailingComments(previous, previous.end);
  if (!lines.endsLine(end)) return [insertion(end, previous.text.endsWith(';') ? ` ${text}` : gap(1) + text, 'after')];
  const needsBlankLine = next !== undefined && blankLinesFrom(lines, end, 1) === 0;
  return [insertion(end, gap(1) + text + (needsBlankLine ? gap(0) : ''), 'after')];
}

/** One request for each side of an import that gets new neighbours. */
function insertions(root: SyntaxNode, added: readonly ImportParts[], anchors: readonly SyntaxNode[]): Request[] {
  const statement = statementFor(root);
  const lineBreak = root.tree.lines.lineBreakAt(anchors[0]?.start ?? 0);
  const placed = added.flatMap((parts) => {
    const place = placeAmong(anchors, parts);
    // An import that loads a library stays above those that need it.
    const side = place && annotationsOf(place.anchor).length > 0 ? 'after' : place?.side;
    return place && side ? [{ ...place, side, text: statement(parts) }] : [];
  });
  const textAt = ({ anchor, side }: ImportPlace): string => {
    const here = placed.filter((other) => other.anchor === anchor && other.side === side);
    const block = (isApart: boolean): string =>
      here.flatMap((other) => (other.isApart === isApart ? other.text : [])).join(lineBreak);
    const [near, apart] = [block(false), block(true)];
    return apart
      ? (side === 'after' ? [near, '', apart] : [apart, '', near])
          .filter((text, at) => text || at === 1)
          .join(lineBreak)
      : near;
  };
  const firsts = placed.filter(
    (place, at) => placed.findIndex(({ anchor, side }) => anchor === place.anchor && side === place.side) === at,
  );
  return firsts.map((place) => ({ node: place.anchor, action: place.side, text: textAt(place) }));
}

function editsOf(
  editor: Editor,
  root: SyntaxNode,
  added: readonly ImportParts[],
  removed: readonly SyntaxNode[],
): Edit[] {
  const sequence = lineSequenceOf(root);
  const survivors = sequence.items.filter((node) => !isRemoved(editor, sequence, node));
  const anchors = survivors.filter((node) => node.type === 'import_declaration');
  const staying = anchors.filter((node) => !removed.includes(node));
  const removals = removed.filter((node) => !editor.isEdited(node));
  const beside = insertions(root, added, anchors).map((request) =>
    // Nothing stays that a new group could be apart from.
    request.action !== 'remove' && request.node && !staying.includes(request.node)
      ? { ...request, text: request.text.trim() }
      : request,
  );
  const edits = editsFor(sequence, [...removals.map((node) => ({ node, action: 'remove' }) as const), ...beside]);
  const narrowed = edits.flatMap((edit) => (editor.isEdited(edit) ? narrowedTo(edit, removals, editor) : edit));
  return anchors.length === 0 && added.length > 0 ? firstImports(root, added, survivors) : narrowed;
}

/** Another edit has claimed some of the white space, so only the lines or the text of the imports go. */
function narrowedTo(edit: Edit, removed: readonly SyntaxNode[], editor: Editor): Edit[] {
  const inside = removed.filter(({ start }) => edit.start <= start && start < edit.end);
  const linesOf = ({ line, endLine }: SyntaxNode): Range => ({
    start: editor.lines.startOf(line),
    end: editor.lines.startOf(endLine + 1),
  });
  const ownsLines = (node: SyntaxNode): boolean =>
    editor.lines.startsLine(node.start) && editor.lines.endsLine(node.end) && !editor.isEdited(linesOf(node));
  return inside.map((node, at) =>
    at === 0 && edit.text ? replacement(node, edit.text) : replacement(ownsLines(node) ? linesOf(node) : node),
  );
}

function createSettler(editor: Editor, root: SyntaxNode): Settler<ImportRequest> {
  let last: { requests: readonly ImportRequest[]; source: string; edits: Edit[] } | undefined;
  return (requests, source) => {
    // A file is rendered several times, and each time would be another parse.
    const isSame = last?.source === source && last.requests.length === requests.length;
    if (last && isSame && last.requests.every((request, index) => request === requests[index])) return last.edits;
    const { added, removed } = withTree(source, root.language, (tree) => decide(requests, tree.root));
    last = { requests, source, edits: editsOf(editor, root, added, removed) };
    return last.edits;
  };
}

const settlers = new WeakMap<Editor, Settler<ImportRequest>>();

/** Imports are settled after all other edits, and only for the changes that are taken. */
export function requestImport(editor: Editor, root: SyntaxNode, place: Range, request: ImportRequest): void {
  const settler = settlers.get(editor) ?? createSettler(editor, root);
  settlers.set(editor, settler);
  editor.later(place, settler, request);
}
