/** The code that writes a row of values, for which the list may be the header. */

import {
  argumentsOf,
  callTaking,
  excerpt,
  memberNameOf,
  type Node,
  nodesIn,
  operatorOf,
  outermostOf,
  type Range,
  stringValue,
  type SyntaxNode,
} from 'jvmshift';
import { keysOfMethod } from '../names.js';
import type { Context, Line } from './context.js';

const ENDS_IN_PLACEHOLDER = /(?:[?}]|%[-\d.]*[a-z]|\$[\w.]+)["'\\\s]*$/;

/** A string that puts other values into the same format: the separator itself, or `%s,%s`, `?,?` and `$a,$b`. */
function isRowFormat(literal: SyntaxNode, separator: string, listName: string): boolean {
  const mark = separator.trim() || separator;
  const value = stringValue(literal);
  if (value !== separator && value?.trim() !== mark) {
    const fields = literal.text.replaceAll('\\t', '\t').split(mark);
    return fields.length > 1 && fields.slice(0, -1).every((field) => ENDS_IN_PLACEHOLDER.test(field));
  }
  const call = callTaking(literal);
  const join = call && memberNameOf(call) === 'joining' ? callTaking(call) : call;
  return !join || (!['split', 'tokenize'].includes(memberNameOf(join)) && join.occurrences(listName).length === 0);
}

/**
 * Where other values get the separator with which the items are joined: in this file, or in one that uses its class.
 * A separator with a space is too common in prose to mean anything in another file.
 */
export function rowBeside(
  { root, name, types, analysis }: Context,
  separator: string,
  joining: Node,
): Line | undefined {
  const formatsIn = <N extends SyntaxNode>(code: N): N[] =>
    code.descendants('string_literal').filter((literal) => isRowFormat(literal, separator, name));
  const own = formatsIn(root).find((literal) => !joining.contains(literal));
  if (own) return { absolutePath: analysis.absolutePath, line: own.line };
  const owner = types.enclosingClassOf(joining);
  if (!owner || separator.includes(' ')) return undefined;
  const { project, absolutePath } = analysis;
  const users = project.index.filesUsing([outermostOf(owner).simpleName]).filter((path) => path !== absolutePath);
  return project.inFiles(users, (file) => formatsIn(file.root).map(({ line }) => ({ line }))).found[0];
}

export interface WrittenRow extends Range {
  readonly line: number;
  readonly label: string;
  /** For each value, the keys of the items that it may be named after. */
  readonly cells: readonly (readonly string[])[];
}

const TAKES_CELLS = /^(?:of|asList|newArrayList|printRecord)$/;
const TAKES_FORMAT_AND_CELLS = /^(?:join|format|printf|sprintf)$/;
const TEXTS = ['string_literal', 'character_literal'];

/** Whether a piece of text holds only separators and placeholders, unlike the `name=` of a message. */
function isLayout(text: SyntaxNode): boolean {
  return !/\p{L}/u.test(text.text.replace(/\$\{.*?\}|\$[\w.]+|%[-\d.]*[a-z]|\\./g, ''));
}

function isLink(node: SyntaxNode | null): boolean {
  return !!node && (node.type === 'binary_expression' ? operatorOf(node) === '+' : memberNameOf(node) === 'append');
}

/** The parts of `a + "," + b`, `"$a,$b"` and `out.append(a).append(',').append(b)`. */
function piecesOf(node: SyntaxNode): SyntaxNode[] {
  if (node.type === 'string_literal') return [node, ...node.descendants('string_interpolation')];
  if (!isLink(node)) return [node];
  if (node.type === 'binary_expression') return node.namedChildren.flatMap(piecesOf);
  const receiver = node.field('object');
  return [...(receiver && isLink(receiver) ? piecesOf(receiver) : []), ...argumentsOf(node)];
}

function cellsOf(node: SyntaxNode): readonly SyntaxNode[] {
  if (node.is(['array_initializer', 'array_literal'])) return node.namedChildren;
  if (TAKES_CELLS.test(memberNameOf(node))) return argumentsOf(node);
  const isText = (isLink(node) || node.type === 'string_literal') && !isLink(node.parent);
  const pieces = TAKES_FORMAT_AND_CELLS.test(memberNameOf(node)) ? argumentsOf(node) : isText ? piecesOf(node) : [];
  const texts = pieces.filter((piece) => piece.is(TEXTS));
  return texts.length > 0 && texts.every(isLayout) ? pieces.filter((piece) => !piece.is(TEXTS)) : [];
}

/** In `user.getName()`, the last name says most. */
function keysOfCell(cell: SyntaxNode): string[] {
  return nodesIn(cell, 'identifier')
    .reverse()
    .flatMap(({ text }) => keysOfMethod(text));
}

/** The arrays, lists and separated texts that are made of several values. */
export function writtenRowsIn(root: SyntaxNode): WrittenRow[] {
  const makers = ['array_initializer', 'array_literal', 'method_invocation', 'binary_expression', 'string_literal'];
  return root.descendants(makers).flatMap((node) => {
    const cells = cellsOf(node);
    const { start, end, line } = node;
    return cells.length > 1 ? { start, end, line, label: excerpt(node), cells: cells.map(keysOfCell) } : [];
  });
}
