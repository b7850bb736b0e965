import {
  argumentsOf,
  isSameCode,
  isSelector,
  kinds,
  memberNameOf,
  nestedIn,
  type Node,
  nodesIn,
  operatorOf,
  unparenthesized,
} from 'jvmshift';
import type { Context } from '../context.js';

/** A condition that asks whether an Optional has a value. */
export interface PresenceCheck {
  readonly receiver: Node;
  readonly holdsIfPresent: boolean;
  /** `o != null && o.isPresent()`, Groovy's `o?.present` and its truth, `if (o)`, also take a null for absence. */
  readonly style: 'plain' | 'null-safe' | 'truth';
}

export const CHECKS: ReadonlyMap<string, boolean> = new Map([
  ['isPresent', true],
  ['isEmpty', false],
]);
const PROPERTY_CHECKS: ReadonlyMap<string, boolean> = new Map([
  ['present', true],
  ['empty', false],
]);
export const READS: readonly string[] = ['get', 'orElseThrow', 'getAsInt', 'getAsLong', 'getAsDouble'];

const SAME = ['$X == true', 'true == $X', '$X != false', 'false != $X'] as const;
const NEGATED = ['!$X', '$X == false', 'false == $X', '$X != true', 'true != $X'] as const;

/** The operand of `!x`, or of a comparison with `true` or `false`, and whether the condition negates it. */
function operandOf(condition: Node): { operand: Node; negates: boolean } | undefined {
  if (!condition.is(['unary_expression', 'binary_expression'])) return undefined;
  const operandIn = (patterns: typeof SAME | typeof NEGATED): Node | undefined =>
    patterns.map((pattern) => condition.match(pattern)?.X).find(Boolean);
  const [same, negated] = [operandIn(SAME), operandIn(NEGATED)];
  const operand = same ?? negated;
  return operand && { operand, negates: !same };
}

function askedBy(test: Node): boolean | undefined {
  const name = memberNameOf(test);
  if (test.type === 'method_invocation') return argumentsOf(test).length === 0 ? CHECKS.get(name) : undefined;
  return test.type === 'field_access' && test.language === 'groovy' ? PROPERTY_CHECKS.get(name) : undefined;
}

/** `o != null && o.isPresent()`, or `o == null || o.isEmpty()`. */
function guardedCheck(test: Node, isNegated: boolean): PresenceCheck | undefined {
  const present = test.match('$O != null && $CHECK') ?? test.match('null != $O && $CHECK');
  const guard = present ?? test.match('$O == null || $CHECK') ?? test.match('null == $O || $CHECK');
  const check = guard && presenceCheck(guard.CHECK);
  if (!check || check.holdsIfPresent !== (guard === present)) return undefined;
  if (!isSameCode(unparenthesized(guard.O), unparenthesized(check.receiver))) return undefined;
  return {
    ...check,
    holdsIfPresent: check.holdsIfPresent !== isNegated,
    style: check.style === 'truth' ? 'truth' : 'null-safe',
  };
}

export function presenceCheck(condition: Node): PresenceCheck | undefined {
  let test = unparenthesized(condition);
  let isNegated = false;
  let isCompared = false;
  for (let step = operandOf(test); step; step = operandOf(test)) {
    isCompared = test.type === 'binary_expression';
    isNegated = isNegated !== step.negates;
    test = unparenthesized(step.operand);
  }
  if (['&&', '||'].includes(operatorOf(test) ?? '')) return guardedCheck(test, isNegated);
  const [asksPresence, receiver] = [askedBy(test), test.field('object')];
  if (asksPresence === undefined || !receiver) {
    const isTruth = test.language === 'groovy' && !isCompared && test.is(TRUTH_OPERANDS);
    return isTruth ? { receiver: test, holdsIfPresent: !isNegated, style: 'truth' } : undefined;
  }
  const holdsIfPresent = asksPresence !== isNegated;
  if (operatorOf(test) === '.') return { receiver, holdsIfPresent, style: 'plain' };
  // On null, `o?.empty` and `o?.present == false` are both false, which leads to the branch that reads the value.
  const isNullSafe = operatorOf(test) === '?.' && asksPresence && !isCompared;
  return isNullSafe ? { receiver, holdsIfPresent, style: 'null-safe' } : undefined;
}

const TRUTH_OPERANDS = ['identifier', 'field_access', 'method_invocation', 'array_access'];

function isThisField(context: Context, access: Node, name: Node): boolean {
  if (access.type !== 'field_access' || access.field('object')?.type !== 'this') return false;
  if (name.type !== 'identifier' || memberNameOf(access) !== name.text) return false;
  const [qualified, simple] = [context.analysis.variableAt(access), context.analysis.variableAt(name)];
  return qualified?.kind === 'field' && simple?.kind === 'field' && qualified.owner.name === simple.owner.name;
}

/** Whether two expressions are written alike, but for parentheses, layout and the `this.` before a field. */
export function isSameExpression(context: Context, first: Node, second: Node): boolean {
  const [one, other] = [unparenthesized(first), unparenthesized(second)];
  return isSameCode(one, other) || isThisField(context, one, other) || isThisField(context, other, one);
}

/** Whether a name in `receiver` is declared in `value`, as a lambda's parameter is, and so means something else. */
function isShadowed(context: Context, receiver: Node, value: Node): boolean {
  return nodesIn(receiver, ['identifier']).some((name) => {
    const variable = isSelector(name) ? undefined : context.analysis.variableAt(name);
    if (variable?.kind !== 'local') return false;
    return value.contains(variable.declaration) && !receiver.contains(variable.declaration);
  });
}

/** The calls in `value` that take the value out of the checked Optional. */
export function readsOf(context: Context, { receiver }: PresenceCheck, value: Node): Node[] {
  const isNested = nestedIn(value, kinds.DEFERRED);
  const reads: Node[] = [];
  const isRead = (call: Node): boolean => {
    const [name, object] = [memberNameOf(call), call.field('object')];
    if (!object || !READS.includes(name) || !['.', '?.'].includes(operatorOf(call) ?? '')) return false;
    if (argumentsOf(call).length > Number(name === 'orElseThrow')) return false;
    return isSameExpression(context, object, receiver) && !(isNested(call) && isShadowed(context, object, value));
  };
  for (const call of nodesIn(value, ['method_invocation'])) {
    if (!reads.at(-1)?.contains(call) && isRead(call)) reads.push(call);
  }
  return reads;
}
