import type { SyntaxNode } from '../../syntax/node.js';
import type { Edit } from '../edit.js';
import { endsInLineComment } from './comments.js';
import { insertion, piecesOf, replacement, type Slot } from './sequence.js';

/** Whether a pair of braces stands on one line, and holds nothing but its items and perhaps a closure's parameters. */
export function isOneLineBody(container: SyntaxNode): boolean {
  const isPlain = (child: SyntaxNode): boolean => !child.isComment && !child.is([';', 'labeled_statement']);
  return (
    container.children[0]?.type === '{' && container.line === container.endLine && container.children.every(isPlain)
  );
}

export function needsLines({ node, before, after }: Slot): boolean {
  return [...before, ...after].some((text) => /[\r\n]/.test(text) || endsInLineComment(text, node.language));
}

/** Gives each item of such a body a line. `gap` is what comes before an item, or without one before the brace. */
export function spread(
  container: SyntaxNode,
  items: readonly SyntaxNode[],
  slots: readonly Slot[],
  gap: (previous: SyntaxNode | string | undefined, next: SyntaxNode | string | undefined) => string,
): Edit[] {
  const all = piecesOf(items, slots);
  const edits: Edit[] = [];
  let [start, text] = [items[0]?.previousSibling?.end ?? container.start, ''];
  for (const [index, piece] of [...all, undefined].entries()) {
    text += gap(all[index - 1], piece);
    if (typeof piece === 'string') text += piece;
    else {
      const end = piece?.start ?? container.end - 1;
      edits.push(start < end ? replacement({ start, end }, text) : insertion(end, text, 'after'));
      [start, text] = [piece?.end ?? end, ''];
    }
  }
  return edits;
}
