/** The `TestName` rule becomes a string that holds the name. */

import type { Node } from 'jvmshift';
import type { Migration } from '../migration.js';
import { annotationsIn, hierarchyOf } from '../names.js';
import { callbackField } from './callbacks.js';
import { PARAMETERIZED_RUNNER } from './parameterized.js';
import { isPlainCreation, redeclare, type Rule, type RuleCall } from './rule-fields.js';

/** The code of a field that sets the string `field` before each test. */
export function recordingOfName(migration: Migration, field: string, at: Node): string {
  const assignment = `this.${field} = context.getRequiredTestMethod().getName()`;
  return callbackField(migration, at, 'BeforeEachCallback', `${field}Recorder`, assignment);
}

export function moveTestNameRule(migration: Migration, rule: Rule): void {
  const { field, value, owner, isStatic } = rule;
  const hasIndex = hierarchyOf(owner.info).flatMap(annotationsIn).includes(`${PARAMETERIZED_RUNNER}.Parameters`);
  if (!isPlainCreation(value) || isStatic || hasIndex)
    return migration.refuse(field.node, 'Jupiter would give another name here; take it from a TestInfo by hand');
  redeclare(migration, rule, 'java.lang.String');
  migration.remove(rule.annotation);
  field.node.insertAfter(recordingOfName(migration, field.name, field.node));
}

export function moveTestNameCall(migration: Migration, { node, receiver, method }: RuleCall): void {
  if (method !== 'getMethodName') return;
  migration.claim(node);
  node.replaceWith(receiver.text);
}
