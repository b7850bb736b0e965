/** Where Jupiter's overload of an assertion treats the same operands in another way. For equality, see `equality.ts`. */

import { type Node, quote, resolved, usesTypeVariable, unparenthesized } from 'jvmshift';
import type { Migration } from '../migration.js';

/** Whether a call gives whatever type its place asks for, as `<T> T get(String key)` does. */
function takesTypeFromContext({ types }: Migration, expression: Node): boolean {
  const call = unparenthesized(expression);
  const isInferred = call.type === 'method_invocation' && !call.field('type_arguments');
  const target = isInferred ? resolved(types.targetOf(call)) : undefined;
  if (target?.returnType.kind !== 'variable') return false;
  const { returnType, typeParameters, parameters } = target;
  return typeParameters.includes(returnType) && !parameters.some(({ type }) => usesTypeVariable(type, [returnType]));
}

/** Such a call would fit the overload that takes a `BooleanSupplier` best, and fail when it runs. */
export function keepConditionBoolean(migration: Migration, condition: Node): void {
  if (!migration.isGroovy && takesTypeFromContext(migration, condition)) condition.wrap('(boolean) ', '');
}

/** With such a delta, JUnit 4 asks for equal values. */
export function checkDelta(migration: Migration, delta: Node): void {
  const isNegative = delta.type === 'unary_expression' && delta.field('operator')?.text === '-';
  if (isNegative || (delta.field('field') ?? delta).text === 'NaN')
    migration.refuse(delta, `Jupiter fails for the delta ${quote(delta)}; write 0`);
}
