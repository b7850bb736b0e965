/** Where Jupiter's overload of an assertion treats the same operands in another way. For equality, see `equality.ts`. */

import {
  argumentsOf,
  kinds,
  memberNameOf,
  type MethodInfo,
  type Node,
  possibleTargets,
  quote,
  unparenthesized,
  usesTypeVariable,
} from 'jvmshift';
import type { Migration } from '../migration.js';
import { valueOfConstant } from './constants.js';

/** A method with one of these words in its name is taken to give a `boolean`. */
const PREDICATE_WORDS = new Set([
  ...['is', 'are', 'was', 'has', 'have', 'can', 'should', 'will', 'boolean', 'bool', 'valid', 'empty'],
  ...['equal', 'equals', 'contains', 'exists', 'match', 'matches', 'starts', 'ends', 'supports', 'accept', 'accepts'],
  ...['add', 'offer', 'test', 'try', 'await', 'enabled'],
]);

function looksLikePredicate(call: Node): boolean {
  const words = memberNameOf(call).split(/(?=[A-Z])|_/);
  return words.some((word) => PREDICATE_WORDS.has(word.toLowerCase()));
}

/** JLS 15.12.2.2: a lambda or a method reference may have no say in which overload the call's result goes to. */
function leavesTypeOpen(argument: Node | undefined): boolean {
  return !argument || unparenthesized(argument).is([...kinds.LAMBDAS, 'method_reference', 'null_literal']);
}

function infersResultFromContext({ returnType, typeParameters, parameters }: MethodInfo, call: Node): boolean {
  if (returnType.kind !== 'variable' || !typeParameters.includes(returnType)) return false;
  const given = argumentsOf(call);
  return parameters.every(({ type }, index) => !usesTypeVariable(type, [returnType]) || leavesTypeOpen(given[index]));
}

/** Whether an expression may give whatever type its place asks for, as a call of `<T> T get(String key)` does. */
function takesTypeFromContext(migration: Migration, expression: Node): boolean {
  const node = unparenthesized(expression);
  if (node.type === 'ternary_expression')
    return node.namedChildren.slice(1).every((branch) => takesTypeFromContext(migration, branch));
  if (node.type !== 'method_invocation' || node.field('type_arguments')) return false;
  const targets = possibleTargets(migration.types.targetOf(node));
  if (targets.length > 0) return targets.some((target) => infersResultFromContext(target, node));
  return !looksLikePredicate(node) && !argumentsOf(node).some(({ type }) => type === 'class_literal');
}

/** Such a condition would fit the overload that takes a `BooleanSupplier` best, and fail when it runs. */
export function keepConditionBoolean(migration: Migration, condition: Node): void {
  if (migration.isGroovy || !takesTypeFromContext(migration, condition)) return;
  if (condition.type === 'ternary_expression') condition.wrap('(boolean) (', ')');
  else condition.wrap('(boolean) ', '');
}

function factorsOf(expression: Node): Node[] {
  const node = unparenthesized(expression);
  const isProduct = node.type === 'binary_expression' && ['*', '/'].includes(node.field('operator')?.text ?? '');
  return isProduct ? node.namedChildren.flatMap(factorsOf) : [node];
}

/** With a delta below zero, JUnit 4 asks for equal values, and Jupiter fails. */
export function keepDeltaValid(migration: Migration, delta: Node, compared: readonly Node[]): void {
  const value = valueOfConstant(migration, delta) ?? delta;
  const isNegative = value.type === 'unary_expression' && value.field('operator')?.text === '-';
  if (isNegative || (value.field('field') ?? value).text === 'NaN')
    return migration.refuse(delta, `Jupiter fails for the delta ${quote(delta)}; write 0`);
  // A share of a compared value has the sign of that value.
  const hasOpenSign = (factor: Node): boolean =>
    !factor.type.endsWith('_literal') && compared.some(({ text }) => text === factor.text);
  const factors = factorsOf(delta);
  if (factors.length > 1 && factors.some(hasOpenSign))
    delta.wrap(`${migration.nameFor('java.lang.Math', delta)}.max(${migration.isGroovy ? '0d' : '0'}, `, ')');
}
