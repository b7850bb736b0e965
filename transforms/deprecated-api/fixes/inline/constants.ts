/** A call is never a constant expression (JLS 15.29). Its replacement may be one, and Java treats those differently. */

import { erasedName, type Node, operatorOf } from 'jvmshift';
import type { Call } from '../call.js';
import type { Operand } from './order.js';
import type { Template } from './template.js';

/** These are constant if their operands are. */
const OPERATIONS = [
  'parenthesized_expression',
  'cast_expression',
  'unary_expression',
  'binary_expression',
  'ternary_expression',
];
const NARROW = ['byte', 'short', 'char', 'java.lang.Byte', 'java.lang.Short', 'java.lang.Character'];

function mayBeConstant(node: Node, call: Call): boolean {
  if (node.is(OPERATIONS)) {
    return node.namedChildren.every((child) => child.fieldName === 'type' || mayBeConstant(child, call));
  }
  if (node.is(['identifier', 'field_access'])) {
    const variable = call.analysis.variableAt(node);
    // A local's modifiers are not at hand.
    return variable?.kind !== 'field' || variable.modifiers.has('final');
  }
  return node.is(['true', 'false']) || node.type.endsWith('_literal');
}

function whyItMattersIn(around: Node, operand: Node): string | undefined {
  const type = erasedName(operand.staticType);
  // JLS 15.18.1: a constant string is interned, while a concatenation makes a new one.
  if (type === 'java.lang.String' && ['==', '!='].includes(operatorOf(around) ?? ''))
    return 'its replacement may be a constant, which == tells from a new string';
  // JLS 15.25: an int constant takes the narrower type of the other branch.
  const branches = around.type === 'ternary_expression' ? around.namedChildren.slice(1) : [];
  const isNarrowed = type === 'int' && branches.some((branch) => NARROW.includes(erasedName(branch.staticType) ?? ''));
  return isNarrowed ? 'its replacement may be a constant, which would change the type of the conditional' : undefined;
}

export function whyConstantDiffers(call: Call, operands: readonly Operand[], { calls }: Template): string | undefined {
  if (calls.size > 0 || !operands.every(({ node }) => mayBeConstant(node, call))) return undefined;
  for (let operand = call.node; operand.parent?.is(OPERATIONS); operand = operand.parent) {
    const reason = whyItMattersIn(operand.parent, operand);
    if (reason) return reason;
  }
  return undefined;
}
