/** The classes that Jupiter would run in another way than JUnit 4 does, whatever is done to their text. */

import { type ClassInfo, typeName } from 'jvmshift';
import type { Migration, TestClass } from '../migration.js';
import {
  annotationsIn,
  FIX_METHOD_ORDER,
  has,
  hierarchyOf,
  isNew,
  isOld,
  isRunByNames,
  JUPITER,
  SUCCESSORS,
  TEST,
} from '../names.js';

/** Whether JUnit 3 or 4 finds something in a class, or in one above it. */
export function takesPartInOldTests(info: ClassInfo): boolean {
  return hierarchyOf(info).some((each) => isOld(each.name) || annotationsIn(each).some(isOld));
}

/** The name of a superclass that is in no source and no jar. */
export function missingSuperclassOf(info: ClassInfo): string | undefined {
  const superclasses = hierarchyOf(info).flatMap(({ superclass }) => superclass ?? []);
  const missing = superclasses.find((type) => type.kind !== 'class' || !type.info);
  return missing && (missing.kind === 'class' ? typeName(missing) : 'its superclass');
}

function checkSuperclasses(migration: Migration, { type, info }: TestClass): void {
  const missing = missingSuperclassOf(info);
  const foreign = hierarchyOf(info).find(
    (each) => each.origin !== 'source' && !isOld(each.name) && takesPartInOldTests(each),
  );
  if (foreign) {
    migration.refuse(type.nameNode, `${foreign.name} is built on JUnit 3 or 4; replace it with an extension`);
  } else if (missing) {
    const reason = `${missing} was not found, and may be built on JUnit 4; fetch the dependencies and run again`;
    migration.refuse(type.nameNode, reason, { certain: false });
  }
}

function checkShape(migration: Migration, { type, info }: TestClass): void {
  const annotations = hierarchyOf(info).flatMap(annotationsIn);
  const isRunnable = info.kind === 'class' && !info.modifiers.has('abstract') && annotations.includes(TEST);
  if (annotations.some((name) => isNew(name) && name.startsWith(JUPITER))) {
    const reason = `${type.name} mixes JUnit 4 and Jupiter, so some of its methods do not run now; choose one by hand`;
    migration.refuse(type.nameNode, reason);
  } else if (info.kind === 'interface' && annotationsIn(info).some((name) => SUCCESSORS.has(name))) {
    const reason = 'JUnit 4 passes over the annotations in an interface, and Jupiter runs them; remove or move them';
    migration.refuse(type.nameNode, reason);
  } else if (isRunnable && type.constructors.length > 1 && !isRunByNames(info)) {
    migration.refuse(type.nameNode, 'Jupiter allows a test class only one constructor; remove the others');
  }
}

/** JUnit 4 sorts the tests of each class apart and starts with the subclass, while Jupiter sorts them all together. */
function checkMethodOrder(migration: Migration, { type, info }: TestClass): void {
  const hierarchy = hierarchyOf(info).filter(({ origin }) => origin !== 'jdk');
  if (info.modifiers.has('abstract') || !hierarchy.some((each) => has(each, FIX_METHOD_ORDER))) return;
  const testsOf = ({ methods }: ClassInfo): string[] => methods.flatMap((each) => (has(each, TEST) ? each.name : []));
  const names = [...new Set(hierarchy.flatMap((each) => testsOf(each).sort()))];
  if (names.join() !== names.toSorted().join())
    migration.refuse(type.nameNode, 'Jupiter would sort its own tests among the inherited ones; give each an @Order');
}

export function checkHierarchy(migration: Migration): void {
  for (const each of migration.classes.filter(({ info }) => takesPartInOldTests(info))) {
    checkSuperclasses(migration, each);
    checkShape(migration, each);
    checkMethodOrder(migration, each);
  }
}
