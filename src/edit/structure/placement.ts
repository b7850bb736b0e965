import { MEMBER_LISTS, STATEMENT_LISTS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { type NewCode, renderCode } from '../code.js';
import type { Editor } from '../editor.js';
import { layoutAt } from '../indentation.js';

function standsInList(node: SyntaxNode): boolean {
  return node.parent?.is([...STATEMENT_LISTS, ...MEMBER_LISTS]) ?? false;
}

/** Puts new code beside a node: a statement or member gets a line of its own. */
export function insertBeside(editor: Editor, node: SyntaxNode, newCode: NewCode, side: 'before' | 'after'): void {
  const layout = layoutAt(editor.lines, node.start, node.language);
  const text = renderCode(newCode, editor, layout);
  const gap = standsInList(node) ? layout.lineBreak + layout.indentation : '';
  if (side === 'before') editor.insert(node.start, text + gap, side);
  else editor.insert(node.end, gap + text, side);
}

/** Takes a node out, with its lines if it has them to itself. */
export function removeNode(editor: Editor, node: SyntaxNode): void {
  const { lines } = editor;
  const ownsLines = lines.startsLine(node.start) && lines.endsLine(node.end);
  editor.replace(ownsLines ? { start: lines.startOf(node.line), end: lines.startOf(node.endLine + 1) } : node, '');
}
