/** `@Test`, `@Ignore`, `@Category` and `@FixMethodOrder`. */

import { annotationValue, type ClassInfo, code, type Node, simpleNameOf, stringLiteral } from 'jvmshift';
import { elementsOf, type Migration, type TestClass } from '../migration.js';
import { CATEGORY, FIX_METHOD_ORDER, has, hierarchyOf, IGNORE, JUPITER, TEST } from '../names.js';
import { checkRunnable } from './fixtures.js';
import { timeoutOfTest } from './timeouts.js';

/** `expected` is the matter of a later step. */
function moveTests(migration: Migration, testClass: TestClass): void {
  for (const each of migration.methodsOf(testClass)) {
    const test = migration.annotation(each.method, TEST);
    if (!test) continue;
    checkRunnable(migration, each, { isStatic: false });
    const annotations = migration.testAnnotations.get(testClass.type.node) ?? [[`${JUPITER}.Test`]];
    migration.replaceAnnotation(test, ...annotations, ...timeoutOfTest(migration, test, each));
  }
}

function binaryNameOf({ name, simpleName, outer }: ClassInfo): string {
  return outer ? `${binaryNameOf(outer)}$${simpleName}` : name;
}

/**
 * A tag has the full name of its category, as on the vintage engine, so the build's groups select the same tests. A
 * category also counts as its supertypes.
 */
function tagsFor(migration: Migration, literal: Node): string[] {
  const name = migration.classIn(literal);
  const info = name === undefined ? undefined : migration.types.classNamed(name);
  if (info) return hierarchyOf(info).flatMap((each) => (each.name === 'java.lang.Object' ? [] : binaryNameOf(each)));
  const reason = 'this category was not found; fetch the dependencies and run again';
  migration.refuse(literal, reason, { certain: false });
  return [];
}

function moveCategory(migration: Migration, category: Node): void {
  const literals = elementsOf(annotationValue(category));
  const tags = new Set(literals.flatMap((literal) => tagsFor(migration, literal)));
  const written = [...tags].map((tag) => [`${JUPITER}.Tag`, stringLiteral(tag, category.language)] as const);
  if (tags.size > literals.length) migration.needs.add('category-supertypes');
  if (tags.size === 0) migration.remove(category);
  else migration.replaceAnnotation(category, ...written);
}

function checkCategories(migration: Migration, { type, info }: TestClass): void {
  const own = migration.annotation(type, CATEGORY);
  if (own && hierarchyOf(info).some((other) => other !== info && has(other, CATEGORY)))
    migration.refuse(own, "this category replaces the superclass's, while tags add up; keep only one of the two");
}

function moveMethodOrder(migration: Migration, annotation: Node): void {
  const order = simpleNameOf(annotationValue(annotation)?.text ?? 'DEFAULT');
  if (order === 'DEFAULT') return migration.remove(annotation);
  if (order !== 'NAME_ASCENDING')
    return migration.refuse(annotation, 'Jupiter has no such order; sort the tests by name, or give each an @Order');
  const orderer = `${migration.nameFor(`${JUPITER}.MethodOrderer`, annotation)}.MethodName.class`;
  migration.replaceAnnotation(annotation, [`${JUPITER}.TestMethodOrder`, orderer]);
  migration.needs.add('method-order');
}

export function moveAnnotations(migration: Migration): void {
  for (const testClass of migration.classes) {
    moveTests(migration, testClass);
    checkCategories(migration, testClass);
  }
  for (const ignore of migration.annotations(IGNORE)) {
    const reason = annotationValue(ignore);
    migration.replaceAnnotation(ignore, [`${JUPITER}.Disabled`, reason ? code`${reason}` : undefined]);
  }
  for (const category of migration.annotations(CATEGORY)) moveCategory(migration, category);
  for (const order of migration.annotations(FIX_METHOD_ORDER)) moveMethodOrder(migration, order);
}
