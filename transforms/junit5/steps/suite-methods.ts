/** JUnit 3's `suite()` methods, and the `main` methods that only start its runner. */

import { argumentsOf, classNameOf, memberNameOf, type Node, receiverOf, resolved, simpleNameOf } from 'jvmshift';
import { type Migration, type TestClass, type TestMethod, typeNodeOf } from '../migration.js';
import { hierarchyOf } from '../names.js';
import { hasTests, selectionOf } from './suites.js';

const SUITE_CLASSES = ['junit.framework.TestSuite', 'junit.framework.JUnit4TestAdapter'];
const RUNNERS = ['junit.textui.TestRunner', 'junit.swingui.TestRunner', 'org.junit.runner.JUnitCore'];

/** The names of classes, or undefined where the code does more than list them. */
type Members = Node[] | undefined;

function joined(parts: readonly Members[]): Members {
  return parts.includes(undefined) ? undefined : parts.flatMap((part) => part ?? []);
}

function membersOfArgument(migration: Migration, argument: Node): Members {
  if (classNameOf(argument.staticType) === 'java.lang.String') return [];
  const name = typeNodeOf(argument);
  return name && migration.classIn(argument) ? [name] : membersIn(migration, argument);
}

function membersOfCall(migration: Migration, call: Node): Members {
  const name = memberNameOf(call);
  const receiver = receiverOf(call);
  if (name === 'suite') return receiver && argumentsOf(call).length === 0 ? [receiver] : undefined;
  const isOnSuite = SUITE_CLASSES.includes(resolved(migration.types.targetOf(call))?.owner.name ?? '');
  if (!isOnSuite || !['addTest', 'addTestSuite', 'setName'].includes(name)) return undefined;
  return joined(argumentsOf(call).map((argument) => membersOfArgument(migration, argument)));
}

function membersIn(migration: Migration, node: Node): Members {
  switch (node.type) {
    case 'block':
    case 'expression_statement':
    case 'return_statement':
      return joined(node.namedChildren.map((child) => membersIn(migration, child)));
    case 'local_variable_declaration':
      return joined(node.fields('declarator').map((each) => membersIn(migration, each.field('value') ?? each)));
    case 'identifier':
      return migration.analysis.variableAt(node)?.kind === 'local' ? [] : undefined;
    case 'method_invocation':
      return membersOfCall(migration, node);
    case 'object_creation_expression':
      if (node.child('class_body') || !SUITE_CLASSES.includes(classNameOf(node.staticType) ?? '')) return undefined;
      return joined(argumentsOf(node).map((argument) => membersOfArgument(migration, argument)));
    default:
      return undefined;
  }
}

function moveSuiteMethod(migration: Migration, owner: TestClass, { method }: TestMethod): void {
  const { type, info } = owner;
  const members = method.body ? membersIn(migration, method.body) : undefined;
  const isOwnClass = (name: Node): boolean => simpleNameOf(name.text) === type.name;
  const isOwnSuite = members?.length === 1 && members.every(isOwnClass);
  const isListOfOthers = members && members.length > 0 && !members.some(isOwnClass) && !hasTests(info);
  if (!isOwnSuite && !isListOfOthers)
    return migration.refuse(
      method.node,
      'this suite is no plain list of classes; write a @Suite or a @TestFactory by hand',
    );
  migration.remove(method.node);
  if (isOwnSuite) return;
  const literals = members.map(({ text }) => `${text}.class`);
  migration.annotate(type, ...selectionOf(migration, literals));
}

function onlyStartsRunner(migration: Migration, { method }: TestMethod): boolean {
  const isOwnName = (statement: Node): boolean =>
    statement.type === 'local_variable_declaration' &&
    statement
      .descendants(['method_invocation', 'object_creation_expression'])
      .every((call) => memberNameOf(call) === 'getName');
  const [statement, second] = (method.body?.namedChildren ?? []).filter((each) => !isOwnName(each));
  const call = second ? undefined : statement?.namedChildren[0];
  const receiver = call?.type === 'method_invocation' ? receiverOf(call) : null;
  const runner = receiver && migration.types.resolveTypeName(receiver.text, receiver);
  return RUNNERS.includes((runner && classNameOf(runner)) ?? receiver?.text ?? '');
}

function isSuiteMethod({ name, modifiers, parameters }: TestMethod['info']): boolean {
  return name === 'suite' && modifiers.has('static') && parameters.length === 0;
}

export function moveSuiteMethods(migration: Migration): void {
  for (const owner of migration.classes) {
    for (const each of migration.methodsOf(owner)) {
      const { method, info } = each;
      const isOld = migration.uses.some(({ node }) => method.node.contains(node));
      if (isSuiteMethod(info) && isOld) moveSuiteMethod(migration, owner, each);
      else if (info.name === 'main' && onlyStartsRunner(migration, each)) migration.remove(method.node);
    }
  }
}

/** Whether JUnit 4 would run a class by its `suite()` method. */
export function hasSuiteMethod(info: TestClass['info']): boolean {
  return hierarchyOf(info).some(({ origin, methods }) => origin === 'source' && methods.some(isSuiteMethod));
}
