import { annotationsOf, modifiersOf } from '../../syntax/declarations.js';
import { COMMENTS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Span } from './model.js';

/** A type or type parameter as it is written, on one line and without comments. */
export function typeText(type: SyntaxNode): string {
  const { text } = type;
  const comments = text.includes('/') ? type.descendants(COMMENTS) : [];
  return comments
    .reduce((rest, comment) => rest.replace(comment.text, ' '), text)
    .replace(/\s+/g, ' ')
    .replace(/(?<=[<.]) (?<!\.\.\. )| (?=[,.>])/g, '');
}

/** The types of an `extends`, `implements`, `permits` or `throws` clause, or the type parameters of a list. */
export function typesIn(clause: SyntaxNode | null): string[] {
  return (clause?.child('type_list') ?? clause)?.namedChildren.map(typeText) ?? [];
}

/** Null for `def` and `var`, which name no type. In `int sizes[]`, the brackets are part of the type. */
export function declaredType(type: SyntaxNode | null, holder: SyntaxNode): string | null {
  return type && type.text !== 'var'
    ? typeText(type) + (holder.field('dimensions')?.text.replace(/\s/g, '') ?? '')
    : null;
}

export function headingOf(declaration: SyntaxNode): { modifiers: string[]; annotations: string[] } {
  return {
    modifiers: modifiersOf(declaration).filter((modifier) => modifier !== 'def' && modifier !== 'var'),
    annotations: annotationsOf(declaration).map(({ text }) => text),
  };
}

export function spanOf(first: SyntaxNode, last = first): Span {
  const end = last.tree.lines.positionAt(last.end);
  return { line: first.line, column: first.column, endLine: end.line, endColumn: end.column };
}
