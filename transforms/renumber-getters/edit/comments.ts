import type { Node } from 'jvmshift';
import { INDEX_COMMENT } from '../scan/comments.js';

/** An index comment with another number. */
export function renumbered({ text }: Node, value: number): string {
  return text.replace(
    INDEX_COMMENT,
    (_, start: string, old: string) => start + String(value).padStart(old.startsWith('0') ? old.length : 1, '0'),
  );
}

/** A new comment in the manner of an index comment, without what that says of its own item. */
export function commentLike(model: Node, value: number): string {
  const [numbered = ''] = INDEX_COMMENT.exec(renumbered(model, value)) ?? [];
  const bracket = /^[\])]/.exec(renumbered(model, value).slice(numbered.length))?.[0] ?? '';
  return numbered + bracket + (model.type === 'block_comment' ? (/\s?\*\/$/.exec(model.text)?.[0] ?? '*/') : '');
}

/** Adds an element on a line of its own with a comment after its comma, as its neighbour has. Returns false if it has not. */
export function addCommentedElement(
  neighbour: Node,
  comment: Node,
  text: string,
  side: 'before' | 'after',
  note: string,
): boolean {
  const { source, lines } = neighbour.tree;
  const gap = source.slice(neighbour.end, comment.start);
  if (!lines.startsLine(neighbour.start) || !lines.endsLine(comment.end) || !/^,?[ \t]*$/.test(gap)) return false;
  const [hasComma, space] = [gap.startsWith(','), gap.replace(',', '')];
  if (side === 'before') neighbour.wrap(`${text},${space}${note}\n`, '');
  else {
    if (!hasComma) neighbour.wrap('', ',');
    comment.wrap('', `\n${text}${gap}${note}`);
  }
  return true;
}
