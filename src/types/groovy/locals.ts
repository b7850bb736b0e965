/** The type of a Groovy local that is declared without one and assigned again. */

import { isIdentical, isPrimitive, NULL, unknown } from '../../project/model/forms.js';
import type { Type } from '../../project/model/model.js';
import { unparenthesized } from '../../syntax/expressions.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { withoutCaptures } from '../algebra/lattice.js';
import { Context } from '../context.js';
import { childType } from '../expressions.js';
import { localName, usesOfLocal } from '../scopes/variables.js';
import { agreedType } from './agreement.js';
import { operatorResult } from './operators.js';

function assignedType(context: Context, write: SyntaxNode): Type {
  if (write.type === 'update_expression') {
    const operand = childType(context, write);
    return isPrimitive(operand, 'int') || isPrimitive(operand, 'long') ? operand : unknown('the operator is dynamic');
  }
  const [left, operator] = [write.field('left'), write.field('operator')?.type ?? '='];
  if (left && unparenthesized(left).type !== 'identifier') return unknown('the value is taken from a list');
  if (operator === '=') return withoutCaptures(childType(context, write, 'right'));
  return withoutCaptures(operatorResult(context, write, operator === '?=' ? '?:' : operator.slice(0, -1)));
}

/**
 * The type on which the first value and all assignments agree. An assignment that reads the variable, as in
 * `text = text.trim()`, agrees if it keeps the type that the others give.
 */
export function reassignedType(
  context: Context,
  declaration: SyntaxNode,
  initial: Type,
  writes: readonly SyntaxNode[],
): Type {
  const varying = unknown(`"${localName(declaration)}" has no declared type, and its values are not known to agree`);
  const uses = usesOfLocal(context, declaration);
  const reads = (write: SyntaxNode): boolean =>
    write.field('operator')?.type !== '=' || uses.some((use) => write.field('right')?.contains(use));
  const [recursive, plain] = [writes.filter(reads), writes.filter((write) => !reads(write))];
  const assigned = plain.map((write) => assignedType(context, write));
  // Dispatch takes a typed argument not to be null, which a variable that is reset to it may well be.
  if (assigned.some((type) => type.kind === 'null')) return varying;
  const type = agreedType(context, [initial, ...assigned]);
  if (type?.kind === 'unknown') return type;
  if (!type || type.kind === 'null') return varying;
  if (recursive.length === 0) return type;
  // What follows from the assumption must not be kept, so it is worked out apart. Assumptions do not nest.
  if (context.assumption) return varying;
  const trial = new Context(context.scope, { declaration, type });
  const results = recursive.map((write) => assignedType(trial, write));
  const kept = agreedType(context, [type, ...results]);
  return kept && isAsNarrow(kept, type) ? kept : varying;
}

/** Whether `kept` is `assumed` again. Type arguments that were unknown may stay so. */
function isAsNarrow(kept: Type, assumed: Type): boolean {
  if (kept.kind !== 'class' || assumed.kind !== 'class') return isIdentical(kept, assumed);
  const isKept = (argument: Type, index: number): boolean =>
    argument.kind === 'unknown' || isIdentical(argument, kept.arguments[index] ?? NULL);
  return kept.name === assumed.name && assumed.arguments.every(isKept);
}
