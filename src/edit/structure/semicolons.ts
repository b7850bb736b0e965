import type { SyntaxNode } from '../../syntax/node.js';
import type { Edit } from '../edit.js';
import type { Editor } from '../editor.js';
import { isRemoved, replacement, type Sequence } from './sequence.js';

interface Removal {
  readonly editor: Editor;
  readonly sequence: Sequence;
  readonly statement: SyntaxNode;
}

function idleSemicolon({ editor, sequence, statement }: Removal): Edit[] {
  let previous = statement.previous;
  while (previous && isRemoved(editor, sequence, previous)) previous = previous.previous;
  if (previous?.endLine !== statement.line || !previous.text.endsWith(';')) return [];
  const semicolon = { start: previous.end - 1, end: previous.end };
  const isRewritten = editor
    .editsAround({ start: semicolon.start, end: statement.end })
    .some(({ text }) => text !== '');
  return isRewritten || editor.isEdited(semicolon) ? [] : [replacement(semicolon)];
}

function settle(removals: readonly Removal[]): Edit[] {
  return [...new Map(removals.map((removal) => [removal.statement, removal])).values()].flatMap(idleSemicolon);
}

/**
 * In Groovy's `a(); b()` the semicolon is there only for `b()`, and goes with it. It is part of `a();`, which may yet
 * be replaced, so this is settled last.
 */
export function dropIdleSemicolon(editor: Editor, sequence: Sequence, statement: SyntaxNode): void {
  const sharesLine = statement.previous?.endLine === statement.line;
  if (statement.language !== 'groovy' || !sharesLine || statement.text.endsWith(';')) return;
  if (statement.next?.line !== statement.endLine) editor.later(statement, settle, { editor, sequence, statement });
}
