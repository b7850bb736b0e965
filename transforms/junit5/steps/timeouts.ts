/** `@Test(timeout = …)` and the `Timeout` rule. */

import { annotationValue, argumentsOf, keyOf, memberNameOf, type Node, simpleNameOf } from 'jvmshift';
import type { Migration, NewAnnotation, TestMethod } from '../migration.js';
import { hasFixtures, JUPITER, TEST } from '../names.js';
import { numberIn, outsideBody } from './constants.js';
import type { Rule } from './rule-fields.js';

const TIMEOUT = `${JUPITER}.Timeout`;
const TIME_UNIT = 'java.util.concurrent.TimeUnit';
const UNITS = new Map([
  ['seconds', 'SECONDS'],
  ['millis', 'MILLISECONDS'],
  ['Timeout', 'MILLISECONDS'],
]);

function valuesOf(migration: Migration, at: Node, amount: string, unit: string, hasOwnThread: boolean): string {
  const unitPart = unit === 'SECONDS' ? '' : `, unit = ${migration.nameFor(TIME_UNIT, at)}.${unit}`;
  if (!hasOwnThread) return unitPart ? `value = ${amount}${unitPart}` : amount;
  migration.needs.add('timeout-thread');
  return `value = ${amount}${unitPart}, threadMode = ${migration.nameFor(TIMEOUT, at)}.ThreadMode.SEPARATE_THREAD`;
}

/** JUnit 4 runs such a test in a thread of its own, and so can fail one that never looks at its interrupt flag. */
export function timeoutOfTest(migration: Migration, test: Node, { info }: TestMethod): NewAnnotation[] {
  const amount = annotationValue(test, 'timeout');
  if (!amount || numberIn(migration, amount) === 0) return [];
  migration.reshapedMethods.add(keyOf(info));
  return [[TIMEOUT, valuesOf(migration, amount, amount.text, 'MILLISECONDS', true)]];
}

/** A final field of another file is taken for a constant, which verification checks. */
function isPositiveConstant(migration: Migration, node: Node): boolean {
  if (node.is(['binary_expression', 'parenthesized_expression']))
    return node.namedChildren.every((operand) => isPositiveConstant(migration, operand));
  const variable = migration.analysis.variableAt(node.field('field') ?? node);
  if (variable?.kind !== 'field') return numberIn(migration, node) > 0;
  const isStaticFinal = variable.modifiers.has('static') && variable.modifiers.has('final');
  return isStaticFinal && (variable.place?.path !== migration.analysis.absolutePath || numberIn(migration, node) > 0);
}

/** The rule runs a test in one thread with its fixtures. Jupiter's own thread would part them, so it serves only without any. */
export function moveTimeoutRule(migration: Migration, { field, value, owner, isStatic, uses }: Rule): void {
  const [amount, givenUnit] = argumentsOf(value);
  const factory = value.type === 'method_invocation' ? memberNameOf(value) : 'Timeout';
  const unit = givenUnit ? simpleNameOf(givenUnit.text) : UNITS.get(factory);
  const isPlain = amount && isPositiveConstant(migration, amount) && unit?.endsWith('SECONDS') === true;
  const hasOtherTimeouts = migration.annotations(TEST).some((test) => annotationValue(test, 'timeout'));
  if (!isPlain || isStatic || uses.length > 0 || hasOtherTimeouts)
    return migration.refuse(field.node, 'this is no plain time limit for each test; write a @Timeout by hand');
  const values = valuesOf(
    migration,
    amount,
    outsideBody(migration, owner, amount),
    unit,
    !hasFixtures(owner.info) && !owner.info.modifiers.has('abstract'),
  );
  migration.annotate(owner.type, [TIMEOUT, values]);
  migration.remove(field.node);
}
