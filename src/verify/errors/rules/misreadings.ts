import type { SyntaxNode } from '../../../syntax/node.js';

/** JLS 15.16: only a cast to a primitive type takes a sign, but the grammar may read `(a) + b * c` as a cast too. */
export function isMisreadAsCast(node: SyntaxNode | null): boolean {
  if (node?.type !== 'cast_expression' || !node.field('type')?.type.endsWith('type_identifier')) return false;
  return /^[+-]/.test(node.field('value')?.text ?? '');
}

/** The grammar may read `case A -> x -> y` as a case of the lambda `A -> x`. */
export function isMisreadSwitch(node: SyntaxNode): boolean {
  const rules = node.type === 'switch_expression' ? (node.field('body')?.namedChildren ?? []) : [];
  return rules.some((rule) => rule.child('switch_label')?.child('lambda_expression'));
}
