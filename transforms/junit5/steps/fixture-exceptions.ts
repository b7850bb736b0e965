/** The `ExpectedException` rule also takes an exception from an `@After` method, which `assertThrows` does not see. */

import {
  type ClassInfo,
  classNameOf,
  classOf,
  inheritsFrom,
  memberNameOf,
  type ReadOnlyAnalysis,
  type SyntaxNode,
  type Type,
} from 'jvmshift';
import type { Migration } from '../migration.js';
import { AFTER, has, hierarchyOf } from '../names.js';
import { type Callee, calleeOf, inDeclarationOf, reachedFrom } from './callees.js';

const CHECKS = ['assert', 'verify', 'fail'];
const ASSERTION_ERROR = 'java.lang.AssertionError';
const THROWABLE = 'java.lang.Throwable';
/** Too many methods declare these for that to be a sign. */
const GENERAL = [THROWABLE, 'java.lang.Exception'];

function ownFixturesOf(info: ClassInfo): Callee[] {
  return info.methods.filter((method) => has(method, AFTER)).map(calleeOf);
}

/** Those of the class, of its superclasses and of its direct subclasses. */
function fixturesAfter({ analysis: { project } }: Migration, owner: ClassInfo): Callee[] {
  const ofSubclasses = (file: ReadOnlyAnalysis): Callee[] =>
    file.declaredClasses().flatMap(({ info }) => (inheritsFrom(info, owner.name) ? ownFixturesOf(info) : []));
  const { found } = project.inFiles(project.index.filesExtending([owner.simpleName]), ofSubclasses);
  return [...hierarchyOf(owner).flatMap(ownFixturesOf), ...found];
}

/** Goes by the name, which needs no jars and holds for all libraries of assertions and mocks. */
function isCheck(call: SyntaxNode): boolean {
  return CHECKS.some((prefix) => memberNameOf(call).startsWith(prefix));
}

function thrownIn(code: SyntaxNode, { types }: ReadOnlyAnalysis): { readonly name: string }[] {
  const values = code.descendants('throw_statement').flatMap(({ namedChildren }) => namedChildren);
  const thrown = values.flatMap((value) => classNameOf(types.typeOf(value)) ?? []);
  const hasChecks =
    code.descendants('assert_statement').length > 0 || code.descendants('method_invocation').some(isCheck);
  return (hasChecks ? [...thrown, ASSERTION_ERROR] : thrown).map((name) => ({ name }));
}

/** What a fixture, the helpers in its file and the methods that they call throw or declare. */
function exceptionsOf(migration: Migration, fixture: Callee, expected: string): string[] {
  const reached = reachedFrom(migration, [fixture], fixture.file === undefined ? [] : [fixture.file]);
  const thrown = reached.flatMap((method) => inDeclarationOf(migration, method, thrownIn)).map(({ name }) => name);
  const letsCheckedOut = migration.isGroovy || fixture.exceptions.length > 0;
  if (!letsCheckedOut || GENERAL.includes(expected)) return thrown;
  return [...thrown, ...reached.flatMap(({ exceptions }) => exceptions)];
}

/** The name of an `@After` method that may throw what a test of the class expects. Without a type, that is anything. */
export function fixtureThrowing(migration: Migration, owner: ClassInfo, type: Type | undefined): string | undefined {
  const expected = type && classOf(type);
  const expectedName = expected?.name ?? THROWABLE;
  const isExpected = (name: string): boolean => {
    // A check may throw any subclass of `AssertionError`.
    if (name === ASSERTION_ERROR && expected && inheritsFrom(expected, name)) return true;
    const thrown = migration.types.classNamed(name);
    return !!thrown && inheritsFrom(thrown, expectedName);
  };
  const mayThrow = (fixture: Callee): boolean => exceptionsOf(migration, fixture, expectedName).some(isExpected);
  return fixturesAfter(migration, owner).find(mayThrow)?.name;
}
