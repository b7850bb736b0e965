import { Code, type CodePart } from '../../edit/code.js';
import type { Range } from '../../source/lines.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { EditableNode } from '../editable-node.js';
import { type Capture, nodesOf } from '../match/unify.js';
import { separatorOf } from '../parse/shape.js';

export function isTrailingClosure(node: SyntaxNode | undefined): boolean {
  return node?.type === 'closure' && node.parent?.type === 'method_invocation' && node.start > node.parent.start;
}

/** The comments that move with the items of a `$$$`: those beside them that belong to no other item. */
function commentsOf({ shapes, run }: Capture): EditableNode[] {
  const holder = run?.list.holder;
  if (
    !run ||
    !holder ||
    (run.list.parts.length < holder.namedChildren.length && separatorOf(run.list.kind) === 'comma')
  )
    return [];
  const { parts, kind } = run.list;
  const [previous, next] = [parts[run.from - 1]?.nodes.at(-1), parts[run.from + shapes.length]?.nodes[0]];
  const [first, last] = [shapes[0]?.nodes[0], shapes.at(-1)?.nodes.at(-1)];
  const isOfLines = separatorOf(kind) === 'line';
  if (!isOfLines && (!first || isTrailingClosure(last))) return [];
  const isOwn = (comment: EditableNode): boolean => {
    if (previous && comment.start < (first?.start ?? Infinity)) {
      if (comment.start < previous.end || comment.line === previous.endLine || !isOfLines) return false;
    }
    const isAfter = !last || comment.start >= last.end;
    if (!next || !isAfter) return isOfLines || !isAfter || comment.previousSibling?.type !== ',';
    return isOfLines && comment.end <= next.start && comment.line === last?.endLine;
  };
  const opening = holder.children.findLast((child) => child.is(['formal_parameters', 'switch_label']))?.end ?? 0;
  return holder.children.filter((child) => child.isComment && child.start >= opening && isOwn(child));
}

const extents = new WeakMap<Capture, readonly EditableNode[]>();

/** The first and the last node of a capture, with the comments that go with a run; none if it is empty. */
export function extentOf(capture: Capture): readonly EditableNode[] {
  let extent = extents.get(capture);
  if (!extent) {
    const nodes = [...nodesOf(capture), ...commentsOf(capture)].sort((a, b) => a.start - b.start);
    extents.set(capture, (extent = nodes.length > 1 ? [...nodes.slice(0, 1), ...nodes.slice(-1)] : nodes));
  }
  return extent;
}

/** Up to 200 characters from `offset` on, followed by a line break, to see what comes next on the line. */
export function followingText({ tree: { source } }: SyntaxNode, offset: number): string {
  return `${source.slice(offset, offset + 200)}\n`.replace('\r', '\n');
}

export function rangeOf(nodes: readonly Range[]): Range | undefined {
  const [first, last] = [nodes[0], nodes.at(-1)];
  return first && last && { start: first.start, end: last.end };
}

/** Whether the pattern's named items have matched between those of a run. */
export function isScattered(capture: Capture): boolean {
  const nodes = nodesOf(capture).filter((node) => !isTrailingClosure(node));
  const hasGapAfter = (node: EditableNode, index: number): boolean => node.next !== nodes[index + 1];
  return (
    nodes[0]?.parent?.is(['argument_list', 'annotation_argument_list']) === true && nodes.slice(0, -1).some(hasGapAfter)
  );
}

/** The items of a run that stand between the brackets. */
export function enclosedItemsOf(capture: Capture): Code {
  const nodes = nodesOf(capture).filter((node) => !isTrailingClosure(node));
  return isScattered(capture) ? withCommas(nodes) : new Code([nodes]);
}

function withCommas(items: readonly CodePart[]): Code {
  return new Code(items.flatMap((item, index) => (index > 0 ? [', ', item] : [item])));
}

/** A run as it is written, but with a comma before each trailing closure. */
export function codeOfRun(capture: Capture): Code {
  const nodes = nodesOf(capture);
  const closures = nodes.filter(isTrailingClosure);
  if (closures.length === 0 && !isScattered(capture)) return new Code([extentOf(capture)]);
  return withCommas(nodes.length > closures.length ? [enclosedItemsOf(capture), ...closures] : closures);
}

/** The text of new code, with the edits made so far in the pieces that it takes from the file. */
export function currentText(code: Code): string {
  const textOf = ([first, last]: readonly [SyntaxNode, SyntaxNode]): string =>
    (first as EditableNode).editor.textOf({ start: first.start, end: last.end });
  return code.pieces.map((piece) => (typeof piece === 'string' ? piece : textOf(piece))).join('');
}
