/** Moves the first argument of a call to its end, with the comments and the layout of each argument. */

import { argumentsOf, Call, type Code, code, isCommandCall, type Node, nodesIn } from 'jvmshift';

interface Argument {
  readonly node: Node;
  readonly before: readonly Node[];
  readonly after: readonly Node[];
}

const CONTINUATION = ' '.repeat(8);

/** A comment belongs to the argument before it if it stands before the comma, or ends that argument's line. */
function withComments(nodes: readonly Node[]): Argument[] {
  const comments = nodes[0]?.parent?.children.filter(({ isComment }) => isComment) ?? [];
  const ownerOf = (comment: Node): Node | undefined => {
    const { previous, next } = comment;
    const endsItsLine = previous?.endLine === comment.line && comment.tree.lines.endsLine(comment.end);
    return (!next || endsItsLine || comment.nextSibling?.type === ',' ? previous : next) ?? undefined;
  };
  return nodes.map((node) => {
    const own = comments.filter((comment) => ownerOf(comment) === node);
    return {
      node,
      before: own.filter(({ end }) => end <= node.start),
      after: own.filter(({ start }) => start >= node.end),
    };
  });
}

function isLineComment({ text }: Node): boolean {
  return text.startsWith('//');
}

/** The later lines of a sum keep their place below its first, which now starts a line. */
function codeAtLineStart(node: Node): Code {
  const [first, ...others] = String(node).split('\n');
  const margin = ' '.repeat(node.column - 1);
  const isAligned = node.type === 'binary_expression' && others.every((line) => line.startsWith(margin));
  if (!isAligned || nodesIn(node, 'string_literal').some(({ line, endLine }) => line !== endLine)) return code`${node}`;
  return code`${[first, ...others.map((line) => line.slice(margin.length))].join('\n')}`;
}

function codeOf({ node, before, after }: Argument, comma: string, lineBreak: string): Code {
  const leading = before.map((comment) => comment.text + (isLineComment(comment) ? lineBreak : ' ')).join('');
  const trailing = after.map(({ text }) => ` ${text}`).join('');
  return after.some(isLineComment)
    ? code`${leading}${node}${comma}${trailing}`
    : code`${leading}${node}${trailing}${comma}`;
}

function rewriteList([moved, ...others]: readonly [Argument, ...Argument[]]): void {
  const last = others.at(-1) ?? moved;
  const [start, end] = [moved.before[0] ?? moved.node, last.after.at(-1) ?? last.node];
  const { lines } = start.tree;
  const lineBreak = lines.startsLine(start.start) ? '\n' : `\n${CONTINUATION}`;
  const separator = start.line === end.endLine && !isLineComment(end) ? ' ' : lineBreak;
  // A line comment at the end would swallow the closing parenthesis.
  const closing = lines.endsLine(end.end) ? moved : { ...moved, before: [...moved.before, ...moved.after], after: [] };
  const written = [...others.map((each) => codeOf(each, ',', lineBreak)), codeOf(closing, '', lineBreak)];
  start.replaceThrough(
    end,
    written.reduce((all, next) => code`${all}${separator}${next}`),
  );
}

export function moveFirstArgumentLast(call: Node): void {
  const nodes = argumentsOf(call);
  const [first, ...others] = withComments(nodes);
  if (!first) return;
  const list = first.node.parent;
  // In Groovy, a closure may follow the list, and a call without parentheses may need some.
  const isWhole = !isCommandCall(call) && nodes.every(({ parent }) => parent === list);
  if (isWhole && list?.children.some(({ isComment }) => isComment)) return rewriteList([first, ...others]);
  const getsOwnLine = others.every(({ node }) => node.tree.lines.startsLine(node.start));
  new Call(call).addArgument(getsOwnLine ? codeAtLineStart(first.node) : code`${first.node}`, nodes.length);
  first.node.remove();
}
