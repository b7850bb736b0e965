/** `@Rule` and `@ClassRule`. */

import { classNameOf, type Field, fieldNamed, simpleNameOf, typeName } from 'jvmshift';
import type { Migration, TestClass } from '../migration.js';
import { CLASS_RULE, hierarchyOf, RULE } from '../names.js';
import { EXPECTED_EXCEPTION, moveExpectedExceptionRule } from './expected-exceptions.js';
import { moveMockitoRule } from './mockito.js';
import { callsOnRules, type Rule, ruleUsesIn } from './rule-fields.js';
import { moveSpringRule, SPRING_CLASS_RULE, SPRING_METHOD_RULE } from './spring.js';
import { moveFolderCall, moveFolderRule } from './temporary-folders.js';
import { moveTestNameCall, moveTestNameRule } from './test-names.js';
import { moveTimeoutRule } from './timeouts.js';

const TEMPORARY_FOLDER = 'org.junit.rules.TemporaryFolder';
const TEST_NAME = 'org.junit.rules.TestName';
const TIMEOUT = 'org.junit.rules.Timeout';

const RULES = new Map([
  [EXPECTED_EXCEPTION, moveExpectedExceptionRule],
  [TEMPORARY_FOLDER, moveFolderRule],
  [TEST_NAME, moveTestNameRule],
  [TIMEOUT, moveTimeoutRule],
  ['org.mockito.junit.MockitoRule', moveMockitoRule],
  [SPRING_CLASS_RULE, moveSpringRule],
  [SPRING_METHOD_RULE, moveSpringRule],
]);

function moveRule(migration: Migration, owner: TestClass, field: Field): void {
  const [ofTest, ofClass] = [RULE, CLASS_RULE].map((name) => migration.annotation(field, name));
  const annotation = ofTest ?? ofClass;
  const info = fieldNamed(owner.info, field.name);
  if (!annotation || !info) return;
  const { value } = field;
  const made = value && classNameOf((value.field('type') ?? value).staticType);
  const className = made === TIMEOUT ? made : (classNameOf(info.type) ?? typeName(info.type));
  const move = RULES.get(className);
  const isHiding = hierarchyOf(owner.info).some((other) => other !== owner.info && fieldNamed(other, field.name));
  const isPlain = value && !(ofTest && ofClass) && !isHiding && field.node.fields('declarator').length === 1;
  const isStatic = info.modifiers.has('static');
  if (!move || (made && made !== className) || value?.child('class_body')) {
    const reason = `the rule ${simpleNameOf(made || className)} has no counterpart in Jupiter; replace it with an extension`;
    migration.refuse(field.node, reason);
  } else if (isPlain && isStatic === !!ofClass) {
    const uses = ruleUsesIn(migration).flatMap((use) => (use.field === info ? use.node : []));
    move(migration, { owner, field, annotation, value, isStatic, uses } satisfies Rule);
  } else {
    migration.refuse(
      field.node,
      `the rule ${field.name} needs a declaration of its own, with its value and a name that hides no other`,
    );
  }
}

export function moveRules(migration: Migration): void {
  for (const owner of migration.classes) for (const field of owner.type.fields) moveRule(migration, owner, field);
  for (const call of callsOnRules(migration, TEST_NAME)) moveTestNameCall(migration, call);
  for (const call of callsOnRules(migration, TEMPORARY_FOLDER)) moveFolderCall(migration, call);
}
