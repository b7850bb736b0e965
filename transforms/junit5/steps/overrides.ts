/** JUnit 4 runs the override of a test or a fixture. Jupiter runs neither method, unless the override is annotated too. */

import { keyOf, type MethodInfo, simpleNameOf } from 'jvmshift';
import type { Migration, TestMethod } from '../migration.js';
import {
  AFTER,
  BEFORE,
  CATEGORY,
  has,
  hierarchyOf,
  IGNORE,
  isRunByNames,
  JUPITER,
  SUCCESSORS,
  TEST,
} from '../names.js';

/** The nearest method with the annotation that a method overrides. */
function annotatedAbove({ types }: Migration, info: MethodInfo, annotation: string): MethodInfo | undefined {
  const overridden = types.overriddenBy(info).filter((other) => has(other, annotation));
  const owners = overridden.length > 1 ? hierarchyOf(info.owner).map(({ name }) => name) : [];
  return overridden.sort((a, b) => owners.indexOf(a.owner.name) - owners.indexOf(b.owner.name))[0];
}

function annotateTest(migration: Migration, override: TestMethod): void {
  const { method, info } = override;
  const test = has(info, TEST) ? undefined : annotatedAbove(migration, info, TEST);
  if (!test) return;
  if (has(test, CATEGORY) || has(info, CATEGORY) || has(info, IGNORE)) {
    const reason = `JUnit 4 takes the annotations of ${method.name} from ${test.owner.simpleName}; repeat them here, with @Test`;
    return migration.refuse(method.nameNode, reason);
  }
  migration.annotate(method, [`${JUPITER}.Test`]);
  if (has(test, IGNORE)) migration.annotate(method, [`${JUPITER}.Disabled`]);
}

/** An override without the annotation ran in the place of the method above it, and will run in that of its own class. */
function annotateFixture(migration: Migration, override: TestMethod, annotation: string): void {
  const { method, info } = override;
  const fixture = annotatedAbove(migration, info, annotation);
  if (!fixture) return;
  const hierarchy = hierarchyOf(info.owner);
  const passed = hierarchy.slice(0, hierarchy.findIndex(({ name }) => name === fixture.owner.name) + 1);
  const rivals = (has(info, annotation) ? [fixture.owner] : passed).flatMap(({ methods }) => methods);
  const rival = rivals.find((other) => other.name !== info.name && has(other, annotation));
  if (rival) {
    const reason = `${method.name} and ${rival.name} would run in another order; join the @${simpleNameOf(annotation)} methods into one`;
    migration.refuse(method.nameNode, reason);
  } else if (!has(info, annotation)) migration.annotate(method, [SUCCESSORS.get(annotation) as string]);
}

/** By `keyOf`, the tests whose annotation holds for an override in this file. */
export function inheritedTestsIn(migration: Migration): string[] {
  return migration.classes
    .flatMap((owner) => migration.methodsOf(owner))
    .flatMap(({ info }) => (has(info, TEST) ? [] : (annotatedAbove(migration, info, TEST) ?? [])))
    .map(keyOf);
}

export function annotateOverrides(migration: Migration): void {
  for (const owner of migration.classes.filter(({ info }) => !isRunByNames(info))) {
    for (const each of migration.methodsOf(owner)) {
      annotateTest(migration, each);
      for (const annotation of [BEFORE, AFTER]) annotateFixture(migration, each, annotation);
    }
  }
}
