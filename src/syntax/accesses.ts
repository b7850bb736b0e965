/** The parts of calls, field accesses and assignments, read alike in both languages. */

import { nameText } from './calls.js';
import { withParentheses } from './expressions.js';
import type { SyntaxNode } from './node.js';

/** The name in a call, a field access or a method reference. */
export function memberNameNodeOf<N extends SyntaxNode>(access: N): N | null {
  if (access.type === 'field_access') return access.field('field');
  return access.field('name') ?? (access.type === 'method_reference' ? (access.children.at(-1) ?? null) : null);
}

/** The name of the method or field that a node uses; empty if it is computed, or if there is none. */
export function memberNameOf(access: SyntaxNode): string {
  return nameText(memberNameNodeOf(access)) ?? '';
}

/** What stands before the dot of a call or a field access, or before the `::` of a method reference. */
export function receiverOf<N extends SyntaxNode>(access: N): N | null {
  return access.type === 'method_reference' ? (access.namedChildren[0] ?? null) : access.field('object');
}

/** The operator of an expression. For a call or a field access it is `.`, or Groovy's `?.`, `*.` and the like. */
export function operatorOf(node: SyntaxNode): string | undefined {
  return node.field('operator')?.text ?? (node.is(['method_invocation', 'field_access']) ? '.' : undefined);
}

/** Whether an identifier names a member after a dot, or a map's key, and so nothing that is in scope. */
export function isSelector(identifier: SyntaxNode): boolean {
  const { parent } = identifier;
  if (parent?.type === 'field_access') return parent.field('field') === identifier;
  if (parent?.type === 'method_invocation') return parent.field('name') === identifier && !!parent.field('object');
  if (parent?.type === 'method_reference') return parent.namedChildren[0] !== identifier;
  return parent?.type === 'map_item' && parent.field('key') === identifier;
}

/** The `a.b` for its `b`; any other identifier itself. */
export function withQualifier<N extends SyntaxNode>(identifier: N): N {
  const { parent } = identifier;
  return parent?.type === 'field_access' && parent.field('field') === identifier ? parent : identifier;
}

/** The call or `new` that has this argument, which may be a trailing closure. */
export function callTaking<N extends SyntaxNode>(argument: N): N | null {
  const { parent } = argument;
  if (parent?.type === 'argument_list') return parent.parent;
  return argument.type === 'closure' && argument.fieldName === 'closure' ? parent : null;
}

/** Whether a use of a Groovy closure's name only calls it, as `f()` and `f.call()` do, or tests whether there is one. */
export function isCalledOrTested(use: SyntaxNode): boolean {
  const { parent } = use;
  if (parent?.type === 'method_invocation') {
    const method = parent.field('name');
    return method === use || (method?.text === 'call' && parent.field('object') === use);
  }
  const isOperand = /^(!|==|!=|&&|\|\|)$/.test(parent?.field('operator')?.type ?? '');
  return isOperand || (parent?.type === 'parenthesized_expression' ? parent : use).fieldName === 'condition';
}

/** Whether a node is `outer.new Inner()`. */
export function isQualifiedCreation(node: SyntaxNode | null): boolean {
  return node?.type === 'object_creation_expression' && node.children[0]?.type !== 'new';
}

/** The assignment, increment or decrement that writes to an expression. */
export function writerOf<N extends SyntaxNode>(expression: N): N | undefined {
  const outer = withParentheses(expression);
  const target = outer.parent?.type === 'variable_tuple' ? outer.parent : outer;
  const { parent } = target;
  const isAssigned = parent?.type === 'assignment_expression' && parent.field('left') === target;
  return isAssigned || parent?.type === 'update_expression' ? parent : undefined;
}
