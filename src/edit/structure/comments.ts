import type { Language } from '../../syntax/language.js';
import { COMMENT, commentsAndStrings } from '../../syntax/lexer.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { afterWhiteSpace, blankLinesFrom } from './spacing.js';

const COMMENTS_ON_LINE = new RegExp(`(?:[ \\t]*(?:${COMMENT}))*`, 'y');

export function isDocComment(node: SyntaxNode): boolean {
  return node.type === 'block_comment' && /^\/\*\*(?!\/)/.test(node.text);
}

/** The end of the comments that follow `offset` on its line. No token may start at `offset`. */
export function endOfComments(source: string, offset: number): number {
  COMMENTS_ON_LINE.lastIndex = offset;
  return offset + (COMMENTS_ON_LINE.exec(source)?.[0].length ?? 0);
}

/** Like `endOfComments`, but only if the comments end the line; otherwise they belong to the code after them. */
export function endOfTrailingComments({ tree }: SyntaxNode, offset: number): number {
  const end = endOfComments(tree.source, offset);
  return tree.lines.endsLine(end) ? end : offset;
}

/** The sibling before a node, or before the outermost node that starts with it. */
export function precedingNode(node: SyntaxNode): SyntaxNode | null {
  let outer = node;
  while (!outer.previousSibling && outer.parent) outer = outer.parent;
  return outer.previousSibling;
}

/** A comment that opens a file is its header, unless it is the Javadoc of a class and no licence. */
function isFileHeader(comment: SyntaxNode): boolean {
  let previous = comment.previousSibling;
  while (previous?.isComment && previous.endLine + 1 >= (previous.nextSibling?.line ?? 0)) {
    previous = previous.previousSibling;
  }
  if (comment.parent?.parent || (previous && previous.type !== 'shebang')) return false;
  const isDocumenting = isDocComment(comment) && comment.next?.field('name') && comment.next.field('body');
  return !isDocumenting || /copyright|licen[cs]e/i.test(comment.text);
}

/** The comments that introduce a node, in source order: those right above or before it, and its Javadoc. */
export function leadingComments(node: SyntaxNode, mayHaveDoc: boolean): SyntaxNode[] {
  const { lines } = node.tree;
  const comments: SyntaxNode[] = [];
  for (let comment = precedingNode(node); comment?.isComment; comment = comment.previousSibling) {
    const following = comments.at(-1) ?? node;
    const isItsDoc = mayHaveDoc && isDocComment(comment) && !comments.some(isDocComment);
    const trailsCode = comment.endLine < following.line && !lines.startsLine(comment.start);
    if (trailsCode || (comment.endLine + 1 < following.line && !isItsDoc)) break;
    comments.push(comment);
  }
  const header = comments.findIndex(
    (comment, index) => (index === 0 || comments[0]?.type !== 'line_comment') && isFileHeader(comment),
  );
  return (header < 0 ? comments : comments.slice(0, header)).reverse();
}

export function startWithComments(node: SyntaxNode, mayHaveDoc: boolean): number {
  return (leadingComments(node, mayHaveDoc)[0] ?? node).start;
}

/**
 * Where the text starts that is removed with a member or list item that ends at `end`. Plain comments above it stay
 * if they may be the heading of a group: they come before its Javadoc, or the next item follows with none of its own.
 */
export function startOfOwnComments(node: SyntaxNode, end: number, isLast: boolean): number {
  const { lines, source } = node.tree;
  const comments = leadingComments(node, true);
  const doc = comments.findLast(isDocComment);
  if (doc) return doc.start;
  const nextHasComment = /^\/[/*]/.test(source.slice(afterWhiteSpace(source, end), afterWhiteSpace(source, end) + 2));
  const standsAlone = isLast || nextHasComment || (lines.endsLine(end) && blankLinesFrom(lines, end, 1) > 0);
  return (comments.find((comment) => standsAlone || comment.endLine === node.line) ?? node).start;
}

/** Where the code of a snippet ends, before its final comments; 0 if it has only comments. */
export function endOfCode(text: string, language: Language): number {
  let end = text.trimEnd().length;
  for (const { kind, start, end: stop } of commentsAndStrings(text, language).reverse()) {
    if (kind !== 'comment' || stop < end) break;
    end = text.slice(0, start).trimEnd().length;
  }
  return end;
}

export function endsInLineComment(text: string, language: Language): boolean {
  const last = text.includes('//') ? commentsAndStrings(text, language).at(-1) : undefined;
  return last?.end === text.length && last.kind === 'comment' && text.startsWith('//', last.start);
}

/** The snippet with a `;` after its code, unless it has one. */
export function terminated(text: string, language: Language): string {
  const end = endOfCode(text, language);
  return end === 0 || text[end - 1] === ';' ? text : `${text.slice(0, end)};${text.slice(end)}`;
}
