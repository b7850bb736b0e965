import { stringValue } from './literals.js';
import type { SyntaxNode } from './node.js';

/** The name that an identifier or a quoted name stands for; null when it is computed. */
export function nameText(name: SyntaxNode | null): string | null {
  if (!name || name.type === 'parenthesized_expression') return null;
  return name.type === 'string_literal' ? (stringValue(name) ?? null) : name.text;
}

/** The arguments of a call, `new`, `super(…)` or enum constant, with Groovy's trailing closures. */
export function argumentsOf<N extends SyntaxNode>(call: N): N[] {
  const closures = call.language === 'groovy' ? call.fields('closure') : [];
  return [...(call.field('arguments')?.namedChildren ?? []), ...closures];
}

/** Groovy's call without parentheses: `add x`. */
export function isCommandCall(node: SyntaxNode): boolean {
  if (node.language !== 'groovy' || node.type !== 'method_invocation') return false;
  const list = node.field('arguments');
  return list !== null && list.children[0]?.type !== '(';
}

/** A type as written, without type arguments, annotations, comments or layout. */
export function rawTypeName(type: SyntaxNode): string {
  const parts = type.namedChildren;
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return type.text;
  switch (type.type) {
    case 'generic_type':
      return rawTypeName(first);
    case 'annotated_type':
      return rawTypeName(last);
    case 'array_type':
      return rawTypeName(first) + '[]'.repeat(last.children.filter((token) => token.type === '[').length);
    default:
      return `${rawTypeName(first)}.${last.text}`;
  }
}
