/** `@Before`, `@After`, `@BeforeClass` and `@AfterClass`. */

import { type MethodInfo, type Node, typeName } from 'jvmshift';
import type { Migration, TestClass, TestMethod } from '../migration.js';
import { AFTER, AFTER_CLASS, BEFORE, BEFORE_CLASS, FIX_METHOD_ORDER, has, hierarchyOf, SUCCESSORS } from '../names.js';
import { suiteFixtureFor } from './suites.js';

interface Kind {
  readonly annotation: string;
  readonly isStatic: boolean;
  readonly isBefore: boolean;
}

const KINDS: readonly Kind[] = [
  { annotation: BEFORE, isStatic: false, isBefore: true },
  { annotation: AFTER, isStatic: false, isBefore: false },
  { annotation: BEFORE_CLASS, isStatic: true, isBefore: true },
  { annotation: AFTER_CLASS, isStatic: true, isBefore: false },
];

/** JUnit 4 fails on a method of the wrong shape, while Jupiter may pass over it. */
export function checkRunnable(
  migration: Migration,
  { method, info }: TestMethod,
  { isStatic }: Pick<Kind, 'isStatic'>,
): void {
  const { modifiers, returnType, parameters } = info;
  const isVoid = typeName(returnType) === 'void';
  if (isVoid && !modifiers.has('private') && modifiers.has('static') === isStatic && parameters.length === 0) return;
  const shape = `public ${isStatic ? 'static ' : ''}void ${method.name}()`;
  migration.refuse(method.nameNode, `Jupiter would not run ${method.name}; declare it as ${shape}`);
}

function checkNotHiding(migration: Migration, { method, info }: TestMethod): void {
  const isHidden = (other: MethodInfo): boolean =>
    other.owner !== info.owner &&
    other.parameters.length === 0 &&
    (has(other, BEFORE_CLASS) || has(other, AFTER_CLASS));
  const hidden =
    info.parameters.length === 0 && migration.analysis.allMethodsNamed(info.owner, info.name).find(isHidden);
  if (!hidden) return;
  const reason = `${method.name} hides a fixture of ${hidden.owner.simpleName}, which Jupiter treats in another way; rename one`;
  migration.refuse(method.nameNode, reason);
}

/** As `String.hashCode` in Java. */
function hashOf(name: string): number {
  return name.split('').reduce((hash, character) => (Math.imul(hash, 31) + character.charCodeAt(0)) | 0, 0);
}

/** JUnit 4 sorts a class's methods by the hash of their names, and runs those before a test in reverse. */
function inOldOrder(fixtures: readonly TestMethod[], { info }: TestClass, { isBefore }: Kind): string[] {
  const names = fixtures.map(({ method }) => method.name).sort();
  if (!hierarchyOf(info).some((each) => has(each, FIX_METHOD_ORDER))) names.sort((a, b) => hashOf(a) - hashOf(b));
  return isBefore ? names.reverse() : names;
}

function throwsClauseOf(migration: Migration, fixtures: readonly TestMethod[]): string {
  const thrown = fixtures.flatMap(({ info }) => info.exceptions);
  if (thrown.length === 0) return '';
  const areExceptions = thrown.every((type) => migration.types.isSubtypeOf(type, 'java.lang.Exception') === 'yes');
  return areExceptions ? ' throws Exception' : ' throws Throwable';
}

/** JUnit 4 runs every method after a test, even if one of them fails. */
function inTryFinally(calls: readonly string[]): readonly string[] {
  if (calls.length < 2) return calls;
  return ['try {', ...indented(calls.slice(0, 1)), '} finally {', ...indented(inTryFinally(calls.slice(1))), '}'];
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `    ${line}`);
}

/** Jupiter would run several fixtures of one class in the opposite order, so one new fixture calls them all. */
function joinFixtures(
  migration: Migration,
  owner: TestClass,
  fixtures: readonly TestMethod[],
  kind: Kind,
  successor: string,
): void {
  const first = fixtures[0]?.method.node as Node;
  const name = `${kind.isBefore ? 'setUp' : 'tearDown'}${kind.isStatic ? 'All' : ''}${owner.type.name}`;
  const calls = inOldOrder(fixtures, owner, kind).map((each) => `${each}()${migration.isGroovy ? '' : ';'}`);
  const body = indented(kind.isBefore ? calls : inTryFinally(calls));
  const header = `${kind.isStatic ? 'static ' : ''}void ${name}()${throwsClauseOf(migration, fixtures)}`;
  first.insertBefore([`@${migration.nameFor(successor, first)}`, `public ${header} {`, ...body, '}'].join('\n'));
  for (const { method } of fixtures) migration.remove(migration.annotation(method, kind.annotation) as Node);
}

function moveKind(migration: Migration, owner: TestClass, kind: Kind): void {
  const fixtures = migration.methodsOf(owner).filter(({ method }) => migration.annotation(method, kind.annotation));
  const [first, second] = fixtures;
  if (!first) return;
  for (const fixture of fixtures) checkRunnable(migration, fixture, kind);
  const successor = suiteFixtureFor(migration, owner, kind.annotation) ?? (SUCCESSORS.get(kind.annotation) as string);
  if (second) joinFixtures(migration, owner, fixtures, kind, successor);
  else migration.replaceAnnotation(migration.annotation(first.method, kind.annotation) as Node, [successor]);
}

export function moveFixtures(migration: Migration): void {
  for (const owner of migration.classes) {
    for (const kind of KINDS) moveKind(migration, owner, kind);
    for (const each of migration.methodsOf(owner))
      if (each.info.modifiers.has('static')) checkNotHiding(migration, each);
  }
}
