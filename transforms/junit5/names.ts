/** The classes of the two generations of JUnit that several steps ask about. */

import { type ClassInfo, type Declaration, inheritsFrom, linearization, simpleNameOf } from 'jvmshift';

export const JUPITER = 'org.junit.jupiter.api';

export const TEST = 'org.junit.Test';
export const BEFORE = 'org.junit.Before';
export const AFTER = 'org.junit.After';
export const BEFORE_CLASS = 'org.junit.BeforeClass';
export const AFTER_CLASS = 'org.junit.AfterClass';
export const IGNORE = 'org.junit.Ignore';
export const RULE = 'org.junit.Rule';
export const CLASS_RULE = 'org.junit.ClassRule';
export const RUN_WITH = 'org.junit.runner.RunWith';
export const CATEGORY = 'org.junit.experimental.categories.Category';
export const FIX_METHOD_ORDER = 'org.junit.FixMethodOrder';
export const TEST_CASE = 'junit.framework.TestCase';
export const ASSERT = 'org.junit.Assert';
export const ASSUME = 'org.junit.Assume';
export const ASSERTION_CLASSES: readonly string[] = [ASSERT, 'junit.framework.Assert', TEST_CASE];

/** The annotations of methods that Jupiter has under another name. */
export const SUCCESSORS: ReadonlyMap<string, string> = new Map([
  [TEST, `${JUPITER}.Test`],
  [BEFORE, `${JUPITER}.BeforeEach`],
  [AFTER, `${JUPITER}.AfterEach`],
  [BEFORE_CLASS, `${JUPITER}.BeforeAll`],
  [AFTER_CLASS, `${JUPITER}.AfterAll`],
]);

const OLD_PACKAGES = [
  'junit',
  'org.junit',
  'org.mockito.junit',
  'org.mockito.runners',
  'org.springframework.test.context.junit4',
];
const NEW_PACKAGES = ['org.junit.jupiter', 'org.junit.platform', 'org.junit.vintage', 'org.mockito.junit.jupiter'];

function isIn(packages: readonly string[], name: string): boolean {
  return packages.some((prefix) => name.startsWith(`${prefix}.`));
}

/** Whether a qualified name belongs to JUnit 5. */
export function isNew(name: string): boolean {
  return isIn(NEW_PACKAGES, name);
}

/** Whether a qualified name belongs to JUnit 3 or 4, or to Mockito's or Spring's support for them. */
export function isOld(name: string): boolean {
  return isIn(OLD_PACKAGES, name) && !isNew(name);
}

const FAILURES = ['AssertionFailedError', 'ComparisonFailure', 'ArrayComparisonFailure', 'AssumptionViolatedException'];

/** Whether JUnit 3 or 4 throws this class of its own to end a test. */
export function isFailureClass(name: string): boolean {
  return FAILURES.includes(simpleNameOf(name));
}

export function has({ annotations }: Declaration, annotation: string): boolean {
  return annotations.includes(annotation);
}

/** A class and those of its supertypes that are known, the nearest first. */
export function hierarchyOf(info: ClassInfo): ClassInfo[] {
  return linearization(info).flatMap((type) => type.info ?? []);
}

/** Whether JUnit 3 finds the tests of a class by their names. With a runner, a `TestCase` is a class of JUnit 4. */
export function isRunByNames(info: ClassInfo): boolean {
  return inheritsFrom(info, TEST_CASE) && !hierarchyOf(info).some((each) => has(each, RUN_WITH));
}

/** The annotations of a class and of its own members. */
export function annotationsIn(info: ClassInfo): string[] {
  if (info.origin === 'jdk') return [];
  return [info, ...info.methods, ...info.fields].flatMap(({ annotations }) => annotations);
}

/** Whether a class declares or inherits a method that runs before or after each test. */
export function hasFixtures(info: ClassInfo): boolean {
  return hierarchyOf(info)
    .flatMap(annotationsIn)
    .some((name) => name === BEFORE || name === AFTER);
}
