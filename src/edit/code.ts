import { SyntaxNode } from '../syntax/node.js';
import type { Editor } from './editor.js';
import { fit, type Layout, layOut, shift, splitLines } from './indentation.js';
import type { Copy } from './origins.js';

/** A node, or a range of siblings with the text between them, that is copied into new code. */
type Excerpt = readonly [first: SyntaxNode, last: SyntaxNode];

export type CodePart = string | number | Code | SyntaxNode | readonly SyntaxNode[] | { readonly node: SyntaxNode };

/** @internal The code of arrays whose nodes are no range of the file, as other nodes stand between them. */
export const scatteredCode = new WeakMap<readonly SyntaxNode[], Code>();

/** New code with pieces of the file in it. Unlike a plain string, it knows how far each piece was indented. */
export class Code {
  /** @internal */
  readonly pieces: readonly (string | Excerpt)[];

  constructor(parts: readonly CodePart[]) {
    this.pieces = parts.flatMap(piecesOf);
  }

  toString(): string {
    const textOf = ([first, last]: Excerpt): string => first.tree.source.slice(first.start, last.end);
    return this.pieces.map((piece) => (typeof piece === 'string' ? piece : textOf(piece))).join('');
  }
}

/** What can be written into a file. */
export type NewCode = string | Code;

function piecesOf(part: CodePart): (string | Excerpt)[] {
  if (typeof part === 'string' || typeof part === 'number') return [String(part)];
  if (part instanceof Code) return [...part.pieces];
  if (part instanceof SyntaxNode) return [[part, part]];
  if ('node' in part) return piecesOf(part.node);
  const scattered = scatteredCode.get(part);
  if (scattered) return piecesOf(scattered);
  const [first, last] = [part[0], part.at(-1)];
  return first && last ? [[first, last]] : [];
}

/**
 * A template for new code: code`if (${condition}) {\n    ${statements}\n}`. Nodes bring their edits along and are
 * re-indented, never inside a multi-line string. A template that starts with a line break loses it and its margin.
 */
export function code(strings: TemplateStringsArray, ...parts: readonly CodePart[]): Code {
  const margin = /^\n[ \t]*/.exec(strings[0] ?? '')?.[0];
  const trim = (text: string, index: number): string => {
    if (margin === undefined) return text;
    const inner = index === strings.length - 1 ? text.replace(/\n[ \t]*$/, '') : text;
    return inner.slice(index === 0 ? margin.length : 0).replaceAll(margin, '\n');
  };
  return new Code(strings.flatMap((text, index) => [trim(text, index), parts[index] ?? '']));
}

function multiLineLiterals(node: SyntaxNode): string[] {
  if (node.language === 'java' || node.line === node.endLine) return [];
  const literals = node.type === 'string_literal' ? [node] : node.descendants('string_literal');
  return literals.filter((literal) => literal.line < literal.endLine).map((literal) => literal.text);
}

function excerptText([first, last]: Excerpt, editor: Editor, indentation: string): string {
  const { lines, source, language } = first.tree;
  const range = { start: first.start, end: last.end };
  const text = lines === editor.lines ? editor.textOf(range) : source.slice(range.start, range.end);
  if (!/[\r\n]/.test(text)) return text;
  const literals = multiLineLiterals(first === last ? first : first.nodeAt(range));
  return shift(splitLines(text, language, literals), lines.indentationAt(first.start), indentation);
}

// Unicode noncharacters mark the places of the excerpts while the text around them is laid out.
const PLACEHOLDER = /\uFDD0(\d+)\uFDD1/g;

/** The text of new code at a place with this layout. `replaced` is the node whose place it takes. */
export function renderCode(newCode: NewCode, editor: Editor, layout: Layout, replaced?: SyntaxNode): string {
  if (typeof newCode === 'string') {
    if (!/[\r\n]/.test(newCode) || newCode === replaced?.text) return newCode;
    if (!replaced) return layOut(splitLines(newCode, layout.language), layout);
    return fit(splitLines(newCode, layout.language, multiLineLiterals(replaced)), replaced.text, layout);
  }
  const { pieces } = newCode;
  const copied = ([first, last]: Excerpt): Copy | string =>
    first.tree.lines === editor.lines
      ? editor.copyOf({ start: first.start, end: last.end })
      : first.tree.source.slice(first.start, last.end);
  editor.origins.noteTemplate(pieces.map((piece) => (typeof piece === 'string' ? piece : copied(piece))));
  const template = pieces.map((piece, index) => (typeof piece === 'string' ? piece : `\uFDD0${index}\uFDD1`)).join('');
  const laid = layOut(splitLines(template, layout.language), layout);
  return laid.replace(PLACEHOLDER, (whole, index: string, offset: number) => {
    const piece = pieces[Number(index)];
    if (typeof piece !== 'object') return whole;
    const indentation = /[\r\n]([ \t]*)[^\r\n]*$/.exec(laid.slice(0, offset))?.[1] ?? layout.indentation;
    return excerptText(piece, editor, indentation);
  });
}
