import { kinds, type Node } from 'jvmshift';
import type { IndexComment } from '../facts.js';
import { type Context, locationOf } from './context.js';

/** `// 1`, `// [1]`, `// #1`, `// index 1` and `// 1: the town`. The groups are the text before the number, and the number. */
export const INDEX_COMMENT =
  /^(\/[/*]\s*(?:(?:index|idx|pos|position|col|column)\s*[:=]?\s*)?[[(#]?)(\d+)(?=[\])]?\s*(?:$|\*\/|[:=)]|[-.]\s)|\]\s)/i;

const commentsByLine = new WeakMap<Node, Map<number, Node>>();

function indexCommentsIn(root: Node): Map<number, Node> {
  let comments = commentsByLine.get(root);
  if (!comments) {
    const found = root.descendants(kinds.COMMENTS).filter(({ text }) => INDEX_COMMENT.test(text));
    commentsByLine.set(root, (comments = new Map(found.map((comment) => [comment.line, comment]))));
  }
  return comments;
}

/** The comment with a number that stands right before a node, or else on its line. */
export function indexCommentOn(context: Context, node: Node): IndexComment | undefined {
  const onLine = indexCommentsIn(context.root).get(node.endLine);
  if (!onLine) return undefined;
  const { previousSibling: before, nextSibling: after } = node;
  const beside = [before, after].find(
    (other) => other?.isComment && other.line === node.line && INDEX_COMMENT.test(other.text),
  );
  const comment = beside ?? onLine;
  return { location: locationOf(context, comment), value: Number(INDEX_COMMENT.exec(comment.text)?.[2]) };
}
