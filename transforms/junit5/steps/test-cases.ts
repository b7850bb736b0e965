/** JUnit 3, where the subclasses of `TestCase` name their tests and fixtures. */

import {
  argumentsOf,
  classNameOf,
  inheritsFrom,
  type Method,
  type Node,
  receiverOf,
  resolved,
  stringLiteral,
  typeName,
} from 'jvmshift';
import type { Migration, OldUse, TestClass, TestMethod } from '../migration.js';
import {
  AFTER,
  ASSERTION_CLASSES,
  BEFORE,
  hierarchyOf,
  isOld,
  isRunByNames,
  JUPITER,
  RUN_WITH,
  TEST,
  TEST_CASE,
} from '../names.js';
import { mayAssume } from './may-throw.js';
import { recordingOfName } from './test-names.js';

const FIXTURES = new Map([
  ['setUp', { old: BEFORE, successor: `${JUPITER}.BeforeEach` }],
  ['tearDown', { old: AFTER, successor: `${JUPITER}.AfterEach` }],
]);
const TESTS = { old: TEST, successor: `${JUPITER}.Test` };

/** `Assert` is extended just for its static methods. */
function dropSuperclass(migration: Migration, { type, info }: TestClass): void {
  const superclass = info.superclass && classNameOf(info.superclass);
  if (!superclass || !ASSERTION_CLASSES.includes(superclass)) return;
  migration.claim(type.node.child('superclass'));
  type.setSuperclass(null);
}

function roleOf({ info }: TestMethod): typeof TESTS | undefined {
  const { name, parameters, modifiers, returnType } = info;
  if (parameters.length > 0) return undefined;
  const isTest = name.startsWith('test') && modifiers.has('public') && typeName(returnType) === 'void';
  return isTest ? TESTS : FIXTURES.get(name);
}

/** The `@Override` of a method that will override nothing. */
function oldOverrideOf({ types }: Migration, { method, info }: TestMethod): Node | undefined {
  const overridesOnlyOld = types.overriddenBy(info).every(({ owner }) => isOld(owner.name));
  return (overridesOnlyOld && method.annotation('Override')) || undefined;
}

function annotateMethod(migration: Migration, each: TestMethod): void {
  const { method, info } = each;
  const role = roleOf(each);
  const overridden = migration.types.overriddenBy(info);
  const idle = info.annotations.filter((name) => isOld(name) && name !== role?.old);
  if (!role && idle.join() === TEST) {
    const reason = stringLiteral('JUnit 3 never ran this, as its name does not start with test', method.node.language);
    return migration.annotate(method, [`${JUPITER}.Disabled`, reason]);
  }
  if (idle.length > 0 || migration.annotation(method, TEST)?.field('arguments')) {
    const reason = `JUnit 3 passes over the annotation of ${method.name}, and Jupiter would not; remove it`;
    return migration.refuse(method.nameNode, reason);
  }
  if (!role) {
    if (overridden.some(({ owner }) => isOld(owner.name)) && method.name !== 'toString')
      migration.refuse(method.nameNode, `Jupiter would not call ${method.name}; write an extension in its place`);
    return;
  }
  // JUnit 3 also runs a static test. Verification keeps the class if static code calls it.
  method.removeModifier('static');
  const override = oldOverrideOf(migration, each);
  if (info.annotations.includes(role.old)) override?.remove();
  else if (override) migration.replaceAnnotation(override, [role.successor]);
  else migration.annotate(method, [role.successor]);
}

function superCallOf({ body }: Method): Node | undefined {
  const [first] = body?.namedChildren ?? [];
  return first?.type === 'explicit_constructor_invocation' ? first : undefined;
}

function takesName(migration: Migration, { node }: Method): boolean {
  const [first, second] = migration.types.methodOf(node)?.parameters ?? [];
  return !!first && !second && (classNameOf(first.type) === 'java.lang.String' || migration.isGroovy);
}

function isTrivial(constructor: Method): boolean {
  const call = superCallOf(constructor);
  return constructor.body?.namedChildren.length === (call ? 1 : 0);
}

/** JUnit 3 hands the name of the test to a constructor, and Jupiter calls one without parameters. */
function dropNameConstructor(migration: Migration, { type }: TestClass): void {
  const { constructors } = type;
  const named = constructors.filter((each) => takesName(migration, each));
  const isPlain = (each: Method): boolean => each.parameters.length === 0 || named.includes(each);
  const [only, second] = constructors;
  if (constructors.every((each) => isPlain(each) && isTrivial(each))) {
    for (const each of constructors) migration.remove(each.node);
  } else if (only && !second && isPlain(only)) {
    const call = superCallOf(only);
    const [parameter] = only.parameters;
    if (call && argumentsOf(call).length <= 1) migration.remove(call);
    // Where the name has another use, the code no longer compiles and verification keeps the class.
    parameter?.node.remove();
  } else if (only) {
    const reason = 'Jupiter needs one constructor without parameters; move this code into setUp';
    migration.refuse(only.nameNode, reason);
  }
}

function isOnThis({ node }: OldUse): boolean {
  return receiverOf(node)?.is(['this', 'super']) ?? true;
}

/** The fixtures of `TestCase` itself are empty. */
function dropCallsOfEmptyFixtures(migration: Migration): void {
  for (const use of migration.unclaimed) {
    const { kind, owner, name, node } = use;
    const isEmptyFixture = kind === 'call' && owner === TEST_CASE && FIXTURES.has(name.text);
    if (isEmptyFixture && receiverOf(node)?.type === 'super') migration.remove(node);
  }
}

function replaceGetName(migration: Migration, { type }: TestClass): void {
  const isGetName = ({ owner, symbol }: OldUse): boolean => owner === TEST_CASE && resolved(symbol)?.name === 'getName';
  const calls = migration.unclaimed.filter((use) => isGetName(use) && isOnThis(use) && type.node.contains(use.node));
  if (!calls[0]) return;
  const field = migration.analysis.freshName('testName', calls[0].node);
  type.addField(`private String ${field}`);
  type.addField(recordingOfName(migration, field, type.body));
  for (const { node } of calls) {
    migration.claim(node);
    node.replaceWith(field);
  }
}

/** A runner goes by the annotations alone, so it passes over the tests and fixtures that a superclass only names. */
function moveWithRunner(migration: Migration, owner: TestClass): void {
  const runWith = migration.annotation(owner.type, RUN_WITH);
  const base = hierarchyOf(owner.info).find((each) => !isOld(each.name) && isRunByNames(each));
  if (runWith && base)
    return migration.refuse(
      runWith,
      `this runner passes over the JUnit 3 methods of ${base.simpleName}; remove one of the two`,
    );
  for (const each of migration.methodsOf(owner)) oldOverrideOf(migration, each)?.remove();
}

function checkAssumptions(migration: Migration, { type }: TestClass): void {
  if (!mayAssume(migration, type.node)) return;
  const reason = 'an assumption that does not hold fails a TestCase, and Jupiter would skip the test';
  migration.refuse(type.nameNode, `${reason}; write an assertion, or move the class by hand`);
}

function moveByNames(migration: Migration, owner: TestClass): void {
  checkAssumptions(migration, owner);
  dropNameConstructor(migration, owner);
  for (const method of migration.methodsOf(owner)) annotateMethod(migration, method);
  replaceGetName(migration, owner);
}

export function moveTestCases(migration: Migration): void {
  for (const each of migration.classes) {
    dropSuperclass(migration, each);
    if (isRunByNames(each.info)) moveByNames(migration, each);
    else if (inheritsFrom(each.info, TEST_CASE)) moveWithRunner(migration, each);
  }
  dropCallsOfEmptyFixtures(migration);
}
