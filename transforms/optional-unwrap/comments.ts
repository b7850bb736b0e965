import { type Code, code, kinds, type Node, type Range } from 'jvmshift';

export function join(parts: readonly (Code | string)[]): Code {
  return parts.reduce<Code>((all, part) => code`${all}${part}`, code``);
}

/** The comments from `first` through `last` that lie in none of the parts that are kept. */
export function strandedComments(first: Node, last: Node, kept: readonly Range[]): Node[] {
  const comments: Node[] = [];
  for (let node: Node | null = first; node && node.start < last.end; node = node.nextSibling) {
    comments.push(...(node.isComment ? [node] : node.descendants(kinds.COMMENTS)));
  }
  return comments.filter((comment) => !kept.some(({ start, end }) => start <= comment.start && comment.end <= end));
}

/** The comments after a statement that end its line, which are removed along with it. */
export function trailingComments(statement: Node): Node[] {
  const comments: Node[] = [];
  for (let node = statement.nextSibling; node?.isComment && node.line === statement.endLine; node = node.nextSibling) {
    comments.push(node);
  }
  return comments.some(({ end }) => statement.tree.lines.endsLine(end)) ? comments : [];
}

function endsItsLine(comment: Node): boolean {
  return comment.type === 'line_comment' || comment.line < comment.endLine || comment.tree.lines.endsLine(comment.end);
}

/** Comments as they go in front of a statement. */
export function leading(comments: readonly Node[]): Code {
  return join(comments.map((comment) => code`${comment}${endsItsLine(comment) ? '\n' : ' '}`));
}

const LISTS = [...kinds.STATEMENT_LISTS, ...kinds.MEMBER_LISTS, 'enum_body', 'switch_block'];

/**
 * Replaces an expression. Its comments go in front of the new one, but those that end a line go above the statement:
 * a line break in mid-statement reads badly, and in Groovy it may end the statement.
 */
export function replaceExpression(expression: Node, replacement: Code, comments: readonly Node[]): void {
  const above = comments.filter(endsItsLine);
  const inline = comments.filter((comment) => !endsItsLine(comment));
  const followsKeyword = /\w/.test(expression.tree.source.charAt(expression.start - 1));
  const text = code`${followsKeyword ? ' ' : ''}${leading(inline)}${replacement}`;
  let statement = expression;
  while (above.length > 0 && statement.parent && !statement.parent.is(LISTS)) statement = statement.parent;
  expression.replaceWith(text);
  if (above.length > 0) statement.wrap(above.map((comment) => `${dedented(comment)}\n`).join(''), '');
}

function dedented(comment: Node): string {
  const margin = comment.tree.lines.indentationAt(comment.start);
  return comment.text.replace(/\r\n?/g, '\n').replaceAll(`\n${margin}`, '\n');
}
