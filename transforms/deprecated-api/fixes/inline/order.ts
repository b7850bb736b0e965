/** A call evaluates its receiver and then each argument, once, before the method does anything. So must the new code. */

import {
  type Analysis,
  type Node,
  nodesIn,
  operatorOf,
  quote,
  receiverOf,
  resolved,
  type SyntaxNode,
  unparenthesized,
  whyNotRunOnce,
  writerOf,
} from 'jvmshift';
import { RECEIVER, type Slot, type Template } from './template.js';

/** The receiver or an argument, with the index of its slot. Several share that of a variable-arity parameter. */
export interface Operand {
  readonly node: Node;
  readonly index: number;
  /** Whether the call unboxes it, which throws for null. */
  readonly isUnboxed?: boolean;
}

export const NEVER_NULL = ['this', 'object_creation_expression', 'string_literal'];
const ACTIONS = [
  'method_invocation',
  'object_creation_expression',
  'array_creation_expression',
  'assignment_expression',
  'update_expression',
  'array_access',
  'cast_expression',
];

/** Whether evaluating it gives the same at any time, and can neither throw nor make a new object. */
function isInert(operand: Node, analysis: Analysis): boolean {
  const node = unparenthesized(operand);
  const inner = node.type === 'unary_expression' ? node.field('operand') : null;
  if (inner) return inner.type.endsWith('_literal');
  const variable = node.type === 'field_access' ? analysis.variableAt(node) : undefined;
  const isConstant = variable?.kind === 'field' && variable.modifiers.has('static');
  const isPlain = isConstant || node.is(['identifier', 'this', 'true', 'false']) || node.type.endsWith('_literal');
  return isPlain && analysis.effectsOf(node).kind === 'none';
}

/** Whether a part of the template runs code, may throw, or reads what an argument may change. */
function isAction(node: SyntaxNode, { file: { types } }: Template): boolean {
  if (node.is(ACTIONS)) return true;
  if (node.type === 'binary_expression') {
    return (
      ['/', '%'].includes(operatorOf(node) ?? '') ||
      node.namedChildren.some((operand) => types.typeOf(operand).kind !== 'primitive')
    );
  }
  const variable = resolved(types.variableOf(node));
  return variable?.kind === 'field' && !(variable.modifiers.has('static') && variable.modifiers.has('final'));
}

/** Whether the slot is evaluated exactly once, and before the template has done anything. */
function comesFirst({ node }: Slot, template: Template): boolean {
  const { expression } = template;
  const parts = nodesIn(expression, [...ACTIONS, 'binary_expression', 'field_access', 'identifier']);
  const followsAction = parts.some((part) => part.end <= node.start && isAction(part, template));
  return !followsAction && !whyNotRunOnce(node, expression.parent ?? expression);
}

export function whyOrderChanges(
  operands: readonly Operand[],
  template: Template,
  analysis: Analysis,
): string | undefined {
  if (template.slots.some(({ node, isImplicit }) => !isImplicit && writerOf(node)))
    return 'its replacement assigns a parameter';
  // In `f(i, i++)` even the read of a local has its time.
  const assigns = operands.some(({ node }) => analysis.effectsOf(node).kind === 'writes');
  let previous = -1;
  for (const { node, index, isUnboxed } of operands) {
    if (isInert(node, analysis) && !isUnboxed && !(assigns && node.type === 'identifier')) continue;
    const [slot, second] = template.slots.filter((each) => each.index === index);
    if (!slot) return `${quote(node)} would no longer be evaluated`;
    if (second) return `${quote(node)} would be evaluated more than once`;
    if (node.is(['lambda_expression', 'closure'])) continue;
    if (slot.node.start < previous || !comesFirst(slot, template))
      return `${quote(node)} would be evaluated at another time`;
    previous = slot.node.start;
  }
  return undefined;
}

/** A call on null throws before the method has done anything. */
export function whyNullPasses(operands: readonly Operand[], template: Template): string | undefined {
  const receiver = operands.find(({ index }) => index === RECEIVER)?.node;
  if (!receiver || unparenthesized(receiver).is(NEVER_NULL)) return undefined;
  const isDereferenced = (slot: Slot): boolean => {
    const access = slot.node.parent;
    const isReceiver = slot.isImplicit === true || (access !== null && receiverOf(access) === slot.node);
    const call = access?.type === 'method_invocation' ? access.field('arguments') : null;
    const actsBefore = call && nodesIn(call, ACTIONS).length > 0;
    return slot.index === RECEIVER && isReceiver && !actsBefore && comesFirst(slot, template);
  };
  return template.slots.some(isDereferenced)
    ? undefined
    : `if ${quote(receiver)} is null, the replacement may not throw as the call does`;
}
