import { annotationName, annotationsOf, type ImportParts, importsOf } from '../../syntax/declarations.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Edit } from '../edit.js';
import type { Editor } from '../editor.js';
import { endOfTrailingComments, startWithComments } from './comments.js';
import { type ImportPlace, importText, placeAmong } from './import-order.js';
import { lineSequenceOf } from './line-sequence.js';
import { editsFor, insertion, isRemoved, replacement, type Request } from './sequence.js';
import { blankLinesFrom, leadAtEndOf, lineGap } from './spacing.js';

export interface Decision {
  /** In alphabetical order, the static ones last. */
  readonly added: readonly ImportParts[];
  readonly removed: readonly SyntaxNode[];
  /** Whether the file declares a package once it is edited. */
  readonly hasPackage: boolean;
}

/** Jenkins loads a shared library by `@Library('name') _`, and its classes can be imported only below that. */
function isLibraryLine(node: SyntaxNode): boolean {
  const loadsLibrary = (annotation: SyntaxNode): boolean => /(?:^|\.)Library$/.test(annotationName(annotation));
  return annotationsOf(node).some(loadsLibrary) && !node.field('body');
}

function statementFor(root: SyntaxNode, parts: ImportParts): string {
  const sample = importsOf(root)[0] ?? root.child('package_declaration');
  return `import ${importText(parts)}${root.language === 'java' || sample?.text.endsWith(';') ? ';' : ''}`;
}

/** Makes `node` the owner of an insertion, which keeps new imports ahead of other code that was inserted after it. */
function attachedTo(node: SyntaxNode, edit: Edit): Edit {
  return edit.side === 'after' ? { ...edit, owner: node } : edit;
}

/** The first imports of a file, which follow its header, its package and its `@Library` lines. */
function firstImports(root: SyntaxNode, { added, hasPackage }: Decision, remaining: readonly SyntaxNode[]): Edit {
  const { lines, source } = root.tree;
  const gap = (blankLines: number): string => lineGap(lines, 0, '', blankLines);
  const gapAbove = (parts: ImportParts, at: number): string =>
    at > 0 ? gap(parts.isStatic === added[at - 1]?.isStatic ? 0 : 1) : '';
  const text = added.map((parts, at) => gapAbove(parts, at) + statementFor(root, parts)).join('');
  const next = remaining.find((node) => node.type !== 'package_declaration' && !isLibraryLine(node));
  const previous = remaining[(next ? remaining.indexOf(next) : remaining.length) - 1];
  if (!previous && !next)
    return insertion(source.length, (hasPackage ? gap(0) : leadAtEndOf(lines)) + text + gap(0), 'after');
  // With the side `before`, the imports follow a new package declaration; with `after`, they precede other new code.
  if (!previous)
    return insertion(startWithComments(next ?? root, true), text + gap(1), hasPackage ? 'before' : 'after');
  const end = endOfTrailingComments(previous, previous.end);
  const isOneLine = !lines.endsLine(end) && previous.text.endsWith(';');
  const needsBlankLine = next !== undefined && blankLinesFrom(lines, end, 1) === 0;
  const placed = isOneLine ? ` ${text}` : gap(1) + text + (needsBlankLine ? gap(0) : '');
  return attachedTo(previous, insertion(end, placed, 'after'));
}

function placeFor(parts: ImportParts, anchors: readonly SyntaxNode[], { added, removed }: Decision): ImportPlace[] {
  const place = placeAmong(anchors, parts);
  if (!place) return [];
  // An import that loads a library stays above those that need it.
  const side = annotationsOf(place.anchor).length > 0 ? 'after' : place.side;
  const hasOthers =
    anchors.some((node) => !removed.includes(node)) || added.some(({ isStatic }) => isStatic !== parts.isStatic);
  return [{ anchor: place.anchor, side, isApart: place.isApart && hasOthers }];
}

/** One request for each side of an import that gets new neighbours. */
function insertions(root: SyntaxNode, decision: Decision, anchors: readonly SyntaxNode[]): Request[] {
  const lineBreak = root.tree.lines.lineBreakAt(anchors[0]?.start ?? 0);
  const placed = decision.added.flatMap((parts) =>
    placeFor(parts, anchors, decision).map((place) => ({ ...place, parts })),
  );
  return [...new Set(placed.map(({ anchor }) => anchor))].flatMap((node) =>
    (['before', 'after'] as const).flatMap((side) => {
      const here = placed.filter((place) => place.anchor === node && place.side === side);
      const linesOf = (isApart: boolean): string[] =>
        here.filter((place) => place.isApart === isApart).map(({ parts }) => statementFor(root, parts));
      const [near, apart] = [linesOf(false), linesOf(true)];
      const lines = apart.length === 0 ? near : side === 'after' ? [...near, '', ...apart] : [...apart, '', ...near];
      const separator =
        root.tree.lines.endsLine(endOfTrailingComments(node, node.end)) || root.language === 'groovy' ? lineBreak : ' ';
      return here.length > 0 ? { node, action: side, text: lines.join(separator) } : [];
    }),
  );
}

/** Narrows a removal to the imports' own lines or text, where another edit has changed the white space around them. */
function narrowed(edit: Edit, removed: readonly SyntaxNode[], editor: Editor): Edit[] {
  const { lines } = editor;
  const inside = removed.filter(({ start }) => edit.start <= start && start < edit.end);
  return inside.map((node, at) => {
    if (at === 0 && edit.text.trim()) return replacement(node, edit.text);
    const ownLines = { start: lines.startOf(node.line), end: lines.startOf(node.endLine + 1) };
    const hasOwnLines = lines.startsLine(node.start) && lines.endsLine(node.end) && !editor.isEdited(ownLines);
    return replacement(hasOwnLines ? ownLines : node);
  });
}

/** The edits that add and remove the imports, without overlapping those that the editor already has. */
export function importEdits(editor: Editor, root: SyntaxNode, decision: Decision): Edit[] {
  const sequence = lineSequenceOf(root);
  const remaining = sequence.items.filter((node) => !isRemoved(editor, sequence, node));
  const anchors = remaining.filter((node) => node.type === 'import_declaration');
  if (anchors.length === 0) return decision.added.length > 0 ? [firstImports(root, decision, remaining)] : [];
  const removed = decision.removed.filter((node) => !editor.isEdited(node));
  const removals = removed.map((node): Request => ({ node, action: 'remove' }));
  return editsFor(sequence, [...removals, ...insertions(root, decision, anchors)]).flatMap((edit) =>
    editor.isEdited(edit) && edit.start < edit.end ? narrowed(edit, removed, editor) : attachedTo(root, edit),
  );
}
