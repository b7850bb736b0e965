/** Spring's runner and its pair of rules. */

import { type Node, simpleNameOf } from 'jvmshift';
import type { Migration, NewAnnotation, TestClass } from '../migration.js';
import { annotationsIn, JUPITER } from '../names.js';
import type { Rule } from './rule-fields.js';

const SPRING = 'org.springframework.test';
const ONLY_FOR_JUNIT_4 = ['IfProfileValue', 'Repeat', 'Timed'].map((name) => `${SPRING}.annotation.${name}`);

export const SPRING_RUNNERS = ['SpringRunner', 'SpringJUnit4ClassRunner'].map(
  (name) => `${SPRING}.context.junit4.${name}`,
);
export const SPRING_CLASS_RULE = `${SPRING}.context.junit4.rules.SpringClassRule`;
export const SPRING_METHOD_RULE = `${SPRING}.context.junit4.rules.SpringMethodRule`;

/** Undefined where an annotation of Spring Boot brings the extension along. */
function registrationFor(migration: Migration, { info }: TestClass, at: Node): NewAnnotation | undefined {
  const isOfBoot = (name: string): boolean =>
    name.startsWith('org.springframework.boot.test.') && name.endsWith('Test');
  migration.needs.add('spring');
  if (migration.offers.bootRegistersExtension && info.annotations.some(isOfBoot)) return undefined;
  const extension = migration.nameFor(`${SPRING}.context.junit.jupiter.SpringExtension`, at);
  return [`${JUPITER}.extension.ExtendWith`, `${extension}.class`];
}

export function moveSpringRunner(migration: Migration, owner: TestClass, runWith: Node): void {
  const registration = registrationFor(migration, owner, runWith);
  if (registration) migration.replaceAnnotation(runWith, registration);
  else migration.remove(runWith);
}

/** Spring wants both rules or neither, so the one of the class stands for the pair. */
export function moveSpringRule(migration: Migration, { field, owner, isStatic }: Rule): void {
  const registration = isStatic ? registrationFor(migration, owner, owner.type.nameNode) : undefined;
  if (registration) migration.annotate(owner.type, registration);
  migration.remove(field.node);
}

export function checkSpringAnnotations(migration: Migration, { type, info }: TestClass): void {
  const idle = annotationsIn(info).find((name) => ONLY_FOR_JUNIT_4.includes(name));
  if (idle) migration.refuse(type.nameNode, `Jupiter passes over Spring's @${simpleNameOf(idle)}; replace it by hand`);
}
