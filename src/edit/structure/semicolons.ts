import type { SyntaxNode } from '../../syntax/node.js';
import type { Edit } from '../edit.js';
import type { Editor } from '../editor.js';
import { isRemoved, replacement, type Sequence } from './sequence.js';

interface Removal {
  readonly editor: Editor;
  readonly sequence: Sequence;
  readonly statement: SyntaxNode;
}

function redundantSemicolon({ editor, sequence, statement }: Removal): Edit[] {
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
  return [...new Map(removals.map((removal) => [removal.statement, removal])).values()].flatMap(redundantSemicolon);
}

/**
 * In Groovy's `a(); b()`, removing `b()` makes the semicolon redundant. It is part of `a();`, which may yet be
 * replaced, so its removal is deferred.
 */
export function dropRedundantSemicolon(editor: Editor, sequence: Sequence, statement: SyntaxNode): void {
  const sharesLine = statement.previous?.endLine === statement.line;
  if (statement.language !== 'groovy' || !sharesLine || statement.text.endsWith(';')) return;
  if (statement.next?.line !== statement.endLine) editor.later(statement, settle, { editor, sequence, statement });
}
