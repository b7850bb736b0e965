/** The runners `Suite` and `Enclosed`. */

import { annotationValue, type ClassInfo, code, type NewCode, type Node } from 'jvmshift';
import type { Migration, TestClass } from '../migration.js';
import {
  AFTER_CLASS,
  annotationsIn,
  BEFORE_CLASS,
  CATEGORY,
  IGNORE,
  has,
  hierarchyOf,
  isOld,
  isRunByNames,
  JUPITER,
  RUN_WITH,
  TEST,
} from '../names.js';

export const SUITE_RUNNER = 'org.junit.runners.Suite';
export const ENCLOSED_RUNNER = 'org.junit.experimental.runners.Enclosed';
const SUITES = 'org.junit.platform.suite.api';
const SUITE_FIXTURES = new Map([
  [BEFORE_CLASS, `${SUITES}.BeforeSuite`],
  [AFTER_CLASS, `${SUITES}.AfterSuite`],
]);

/** Whether a class declares or inherits a test of JUnit 3 or 4. */
export function hasTests(info: ClassInfo): boolean {
  const isTestCase = isRunByNames(info);
  const methods = hierarchyOf(info).flatMap((each) => (each.origin === 'jdk' ? [] : each.methods));
  return methods.some((method) => has(method, TEST) || (isTestCase && method.name.startsWith('test')));
}

/** The annotations of a suite of these class literals. */
export function selectionOf(migration: Migration, literals: readonly string[]): [string, NewCode?][] {
  const [open, close] = migration.isGroovy ? '[]' : '{}';
  const list = literals.length > 3 ? `\n    ${literals.join(',\n    ')}\n` : literals.join(', ');
  migration.needs.add('suite');
  return [[`${SUITES}.Suite`], [`${SUITES}.SelectClasses`, `${open}${list}${close}`]];
}

/** A suite has its own annotations for what runs around its classes. */
export function suiteFixtureFor(migration: Migration, { type }: TestClass, annotation: string): string | undefined {
  const runWith = migration.annotation(type, RUN_WITH);
  const runner = runWith && annotationValue(runWith);
  if (!runner || ![SUITE_RUNNER, ENCLOSED_RUNNER].includes(migration.classIn(runner) ?? '')) return undefined;
  if (SUITE_FIXTURES.has(annotation)) migration.needs.add('suite-fixtures');
  return SUITE_FIXTURES.get(annotation);
}

/** The runner passes over the tests of the class itself, and only Jupiter's own engine knows rules and inherited fixtures. */
function isPlainSuite(migration: Migration, { info }: TestClass, runWith: Node): boolean {
  const [, ...inherited] = hierarchyOf(info);
  const hasRule = info.fields.some(({ annotations }) => annotations.some(isOld));
  const isMarked = has(info, IGNORE) || has(info, CATEGORY);
  if (!hasTests(info) && !hasRule && !isMarked && !inherited.flatMap(annotationsIn).some(isOld)) return true;
  migration.refuse(
    runWith,
    'this suite also has tests, rules, @Ignore, @Category or a base class; move those out of it',
  );
  return false;
}

export function moveSuite(migration: Migration, owner: TestClass, runWith: Node): void {
  const list = migration.annotation(owner.type, `${SUITE_RUNNER}.SuiteClasses`);
  const classes = list && annotationValue(list);
  if (!classes) return migration.refuse(runWith, 'this suite lists no classes itself; write a @Suite by hand');
  if (!isPlainSuite(migration, owner, runWith)) return migration.claim(list);
  migration.replaceAnnotation(runWith, [`${SUITES}.Suite`]);
  migration.replaceAnnotation(list, [`${SUITES}.SelectClasses`, code`${classes}`]);
  migration.needs.add('suite');
}

/** An inner class has no static members before Java 16, and other code cannot create or extend it as it did. */
function canBeInner(migration: Migration, { type, info }: TestClass): boolean {
  const members = [...info.methods, ...info.fields];
  const hasStatics = members.some(({ modifiers }) => modifiers.has('static')) || type.initializers.length > 0;
  const hasClasses = migration.classes.some((other) => other.info.outer === info);
  const isNamed = migration.analysis.project.referencesTo(info).found.some(({ kind }) => kind !== 'declaration');
  return !hasStatics && !hasClasses && !isNamed && !hierarchyOf(info).some((each) => has(each, RUN_WITH));
}

/** The member classes become `@Nested` where they can, and else the members of a suite. */
export function moveEnclosed(migration: Migration, owner: TestClass, runWith: Node): void {
  if (!isPlainSuite(migration, owner, runWith)) return;
  const isRun = ({ outer, modifiers }: ClassInfo): boolean =>
    outer === owner.info && modifiers.has('public') && !modifiers.has('abstract');
  const members = migration.classes.filter(({ info }) => isRun(info) && (hasTests(info) || has(info, RUN_WITH)));
  const hasOwnCode =
    owner.type.constructors.length > 0 || owner.info.methods.some(({ annotations }) => annotations.some(isOld));
  const hasState = owner.info.fields.some(({ modifiers }) => !modifiers.has('static'));
  if (
    hasOwnCode ||
    hasState ||
    owner.info.modifiers.has('abstract') ||
    !members.every((member) => canBeInner(migration, member))
  ) {
    const literals = members.map(({ type }) => `${owner.type.name}.${type.name}.class`);
    return migration.replaceAnnotation(runWith, ...selectionOf(migration, literals));
  }
  migration.remove(runWith);
  for (const { type } of members) {
    migration.annotate(type, [`${JUPITER}.Nested`]);
    type.removeModifier('static');
  }
}
