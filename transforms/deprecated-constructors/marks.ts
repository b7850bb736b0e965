import { commentText, docCommentOf, type Node } from 'jvmshift';
import { headline, withAdvice } from '../deprecation/messages.js';
import type { ConstructorOffence } from '../deprecation/offence.js';

const TAKES_COMMENT = /_statement$|_declaration$|^(enum_constant|switch_rule|explicit_constructor_invocation)$/;

function startsLine(node: Node): boolean {
  return node.tree.lines.startsLine(node.start);
}

/** The innermost statement or member around the call that starts a line, outside any string; else the outermost. */
function anchorOf(call: Node): Node {
  const around = [call, ...call.ancestors()].slice(0, -1);
  const outsideStrings = around.slice(around.findLastIndex((node) => node.type === 'string_literal') + 1);
  return outsideStrings.find((node) => TAKES_COMMENT.test(node.type) && startsLine(node)) ?? around.at(-1) ?? call;
}

/** Without layout, so that a mark is still known after a formatter has wrapped it. */
function squeezed(text: string): string {
  return text.replace(/[\s/*]+/g, '');
}

function commentsBefore(anchor: Node): string {
  let first = anchor;
  while (!first.previousSibling && first.parent) first = first.parent;
  let text = '';
  for (let node = first.previousSibling; node?.isComment; node = node.previousSibling) text = node.text + text;
  return text;
}

/** Leaves a TODO comment above each offence that has none yet. */
export function mark(offences: readonly ConstructorOffence[]): void {
  const marks = new Map<Node, string>();
  // Of two comments inserted at one place, the later insertion ends up first, so this goes backwards.
  for (const offence of offences.toReversed()) {
    const { node } = offence.site;
    const anchor = anchorOf(node);
    const existing = marks.get(anchor) ?? commentsBefore(anchor);
    if (node.isIgnored || squeezed(existing).includes(squeezed(`TODO: ${commentText(headline(offence))}`))) continue;
    const todo = `TODO: ${commentText(withAdvice(offence))}`;
    const javadoc = anchor.type.endsWith('_declaration') ? docCommentOf(anchor) : null;
    const place = javadoc && startsLine(javadoc) ? javadoc : anchor;
    node.change('a TODO comment marks this call', () =>
      place.wrap(startsLine(place) ? `// ${todo}\n` : `/* ${todo} */ `, ''),
    );
    marks.set(anchor, existing + todo);
  }
}
