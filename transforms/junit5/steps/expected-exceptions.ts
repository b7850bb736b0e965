/** `@Test(expected = …)` and the `ExpectedException` rule. */

import {
  annotationValue,
  classNameOf,
  type Code,
  code,
  isSelector,
  keyOf,
  memberNameNodeOf,
  memberNameOf,
  type MethodInfo,
  type Node,
  nodesIn,
  quote,
  type Type,
} from 'jvmshift';
import { type Migration, type TestMethod, typeNodeOf } from '../migration.js';
import { has, JUPITER, TEST } from '../names.js';
import { type Expectation, wrapInAssertThrows } from './assert-throws.js';
import { fixtureThrowing } from './fixture-exceptions.js';
import { evaluateBefore } from './messages.js';
import { callsOnRules, type Rule, type RuleCall } from './rule-fields.js';
import { staticCallsOf } from './static-calls.js';

export const EXPECTED_EXCEPTION = 'org.junit.rules.ExpectedException';
const MATCHER = 'org.hamcrest.Matcher';
const PARTS = new Map([
  ['expect', ''],
  ['expectMessage', '.getMessage()'],
  ['expectCause', '.getCause()'],
]);
/** These matchers fit a value of any type. */
const GENERIC_MATCHERS = ['instanceOf', 'hasProperty', 'hasToString'];

function exceptionTypeOf({ types }: Migration, literal: Node): Type | undefined {
  const name = typeNodeOf(literal);
  return name && types.resolveTypeName(name.text, name);
}

export function moveExpectedExceptionRule(migration: Migration, { field, value }: Rule): void {
  if (value.type === 'method_invocation' && memberNameOf(value) === 'none') migration.remove(field.node);
  else migration.refuse(field.node, 'this rule has settings of its own; write assertThrows by hand');
}

function moveExpectedElement(migration: Migration, { method, info }: TestMethod, literal: Node): void {
  if (migration.classIn(literal) === `${TEST}.None`) return;
  migration.reshapedMethods.add(keyOf(info));
  wrapInAssertThrows(migration, literal, {
    statements: method.body?.namedChildren ?? [],
    exceptionClass: code`${literal}`,
    exceptionType: exceptionTypeOf(migration, literal),
  });
}

/** Whether the test ends when the method does: it is a test, or a private method that is only called last in one. */
function endsTheTest(migration: Migration, info: MethodInfo, seen: readonly MethodInfo[] = []): boolean {
  if (has(info, TEST)) return true;
  if (!info.modifiers.has('private') || seen.includes(info)) return false;
  const calls = migration.analysis
    .referencesTo(info)
    .filter(({ kind }) => kind !== 'declaration' && kind !== 'javadoc');
  return calls.every(({ node: { parent: statement } }) => {
    const declaration = statement?.type === 'expression_statement' && !statement.next ? statement.parent?.parent : null;
    const caller = declaration?.type === 'method_declaration' ? migration.types.methodOf(declaration) : undefined;
    if (caller) migration.reshapedMethods.add(keyOf(caller));
    return (
      !!caller && !hasExpectedElement(migration, declaration as Node) && endsTheTest(migration, caller, [...seen, info])
    );
  });
}

function hasExpectedElement(migration: Migration, declaration: Node): boolean {
  const test = migration.annotation(declaration, TEST);
  return !!test && !!annotationValue(test, 'expected');
}

function kindOf({ types }: Migration, argument: Node): 'class' | 'text' | 'matcher' | undefined {
  const type = argument.staticType;
  if (classNameOf(type) === 'java.lang.Class') return 'class';
  if (types.isSubtypeOf(type, 'java.lang.CharSequence') === 'yes') return 'text';
  return types.isSubtypeOf(type, MATCHER) === 'yes' ? 'matcher' : undefined;
}

/** A statement that checks the exception in `variable` as a call on the rule did. */
function checkFor(
  migration: Migration,
  { node, method, arguments: [given] }: RuleCall,
  variable: string,
  start: Node,
): Code {
  const argument = given as Node;
  const calls = staticCallsOf(migration);
  const actual = `${variable}${PARTS.get(method)}`;
  const kind = kindOf(migration, argument);
  if (kind === 'matcher') {
    // The rule takes a matcher of any type, and `assertThat` only one that fits the value.
    const fits =
      migration.isGroovy ||
      method === 'expectMessage' ||
      (argument.type === 'method_invocation' && GENERIC_MATCHERS.includes(memberNameOf(argument)));
    const cast = fits ? '' : `(${migration.nameFor(MATCHER, node)}) `;
    migration.needs.add('hamcrest');
    return code`${calls.nameFor('org.hamcrest.MatcherAssert', 'assertThat', node)}(${actual}, ${cast}${argument})`;
  }
  const assertTrue = calls.nameFor(`${JUPITER}.Assertions`, 'assertTrue', node);
  if (kind === 'class') return code`${assertTrue}(${argument}.isInstance(${actual}))`;
  const isFixed = migration.analysis.effectsOf(argument).kind === 'none';
  const text = isFixed ? argument : evaluateBefore(migration, start, 'expectedMessage', argument);
  return code`${assertTrue}(${actual}.contains(${text}), ${actual})`;
}

/** `start` is the statement of the method at which the expectation begins. */
function expectationOf(
  migration: Migration,
  calls: readonly RuleCall[],
  start: Node,
  statements: readonly Node[],
): Expectation {
  const typed = calls.find(
    ({ method, arguments: [given] }) => method === 'expect' && kindOf(migration, given as Node) === 'class',
  );
  const literal = typed?.arguments[0];
  const exceptionType = literal && exceptionTypeOf(migration, literal);
  const expectation = { statements, exceptionClass: literal ? code`${literal}` : code`Throwable.class`, exceptionType };
  const others = calls.filter((call) => call !== typed);
  if (others.length === 0) return expectation;
  const isRuleName = calls.some(({ receiver }) => receiver.occurrences('exception').length > 0);
  const variable = migration.newLocal(isRuleName ? 'thrown' : 'exception', start);
  const declaration = `${(exceptionType && literal && typeNodeOf(literal)?.text) || 'Throwable'} ${variable}`;
  return {
    ...expectation,
    checks: { declaration, statements: others.map((call) => checkFor(migration, call, variable, start)) },
  };
}

function whyNotUnderstood(
  migration: Migration,
  call: RuleCall,
  { method, info }: TestMethod,
  later: readonly Node[],
): string | undefined {
  const {
    node,
    arguments: [argument],
  } = call;
  const isDeclaredLater = (name: Node): boolean => {
    const variable = isSelector(name) ? undefined : migration.analysis.variableAt(name);
    return variable?.kind === 'local' && later.some((statement) => statement.contains(variable.declaration));
  };
  if (!argument || !PARTS.has(call.method)) return `${quote(node)} has no counterpart in Jupiter`;
  if (hasExpectedElement(migration, method.node)) return 'the test also has an expected exception in @Test';
  if (!endsTheTest(migration, info)) return `the expectation holds beyond the end of ${method.name}`;
  if (!kindOf(migration, argument))
    return `the type of ${quote(argument)} is not known, perhaps as the dependencies are not fetched`;
  if (nodesIn(argument, 'identifier').some(isDeclaredLater))
    return `${quote(node)} needs a result of the code that may throw`;
  return undefined;
}

/** The `try` that a statement starts, if only other expectations run before it there. Else the statement itself. */
function tryStartedBy(statement: Node, expectations: readonly Node[]): Node {
  const block = statement.parent;
  const isFirst = block?.namedChildren.every((other) => other.start >= statement.start || expectations.includes(other));
  return isFirst && block?.parent?.type === 'try_statement' && !block.parent.field('resources')
    ? block.parent
    : statement;
}

/** Whether nothing of the method runs after a block: it is the body, or a branch of its last `if`. */
function endsTheMethod(block: Node | null, body: Node | null): boolean {
  if (!block || block === body) return !!block;
  const { parent } = block;
  const isLast = parent?.type === 'if_statement' || (parent?.type === 'block' && !block.next);
  return isLast && endsTheMethod(parent, body);
}

function moveRuleCalls(migration: Migration, test: TestMethod, calls: readonly RuleCall[]): void {
  const own = calls.map(({ node }) => node.parent as Node);
  const start = tryStartedBy(own[0] as Node, own);
  const block = start.parent?.type === 'block' && endsTheMethod(start.parent, test.method.body) ? start.parent : null;
  const statements = (block?.namedChildren ?? []).filter((each) => each.start >= start.start && !own.includes(each));
  for (const call of calls) {
    const isInBlock = !!block && tryStartedBy(call.node.parent as Node, own).parent === block;
    const reason = isInBlock
      ? whyNotUnderstood(migration, call, test, statements)
      : `${quote(call.node)} does not always run, or holds for code outside its block`;
    if (reason) return migration.refuse(call.node, `${reason}; write assertThrows by hand`);
  }
  const expectation = expectationOf(migration, calls, start, statements);
  const fixture = fixtureThrowing(migration, test.info.owner, expectation.exceptionType);
  if (fixture) {
    const reason = `the rule would also take this exception from the fixture ${fixture}; write assertThrows by hand`;
    return migration.refuse(own[0] as Node, reason);
  }
  migration.reshapedMethods.add(keyOf(test.info));
  migration.claim(...calls.map(({ node }) => memberNameNodeOf(node)));
  for (const statement of own) statement.remove();
  wrapInAssertThrows(migration, start, expectation);
}

export function moveExpectedExceptions(migration: Migration): void {
  const ruleCalls = callsOnRules(migration, EXPECTED_EXCEPTION).reverse();
  for (const each of migration.classes.flatMap((owner) => migration.methodsOf(owner))) {
    const calls = ruleCalls.filter(({ node }) => node.closest('method_declaration') === each.method.node);
    const test = migration.annotation(each.method, TEST);
    const literal = test && annotationValue(test, 'expected');
    if (calls.length > 0) moveRuleCalls(migration, each, calls);
    else if (literal) moveExpectedElement(migration, each, literal);
  }
}
