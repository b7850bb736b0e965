import type { MethodInfo } from '../../../project/model/model.js';
import { parametersOf } from '../../../syntax/declarations.js';
import { CONSTRUCTOR_DECLARATIONS } from '../../../syntax/kinds.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { selectionOf } from '../../../types/calls/invocations.js';
import type { Context } from '../../../types/context.js';
import type { Checker, Checks } from '../checker.js';
import { ACCESS_LEVELS, accessOf } from '../rules/access.js';
import { headOf } from '../rules/surroundings.js';
import { className, methodName } from '../wording.js';

/** The declaration of the constructor that one calls with `this(…)`. */
function calledBy(context: Context, constructor: SyntaxNode): SyntaxNode | undefined {
  const call = constructor.field('body')?.child('explicit_constructor_invocation');
  const selection = call?.field('constructor')?.type === 'this' ? selectionOf(context, call) : undefined;
  if (selection?.kind !== 'resolved') return undefined;
  return constructor.parent?.namedChildren.find((other) => context.scope.methodOf(other) === selection.callable.method);
}

/** JLS 8.8.7. */
function checkNotRecursive(checker: Checker, constructor: SyntaxNode, method: MethodInfo): void {
  const passed = new Set<SyntaxNode>();
  for (
    let next = calledBy(checker.context, constructor);
    next && !passed.has(next);
    next = calledBy(checker.context, next)
  )
    passed.add(next);
  if (passed.has(constructor))
    checker.error(headOf(constructor), 'bad-declaration', `${methodName(method)} calls itself`);
}

/** JLS 8.10.4: a record's other constructors start with `this(…)`. */
function checkOfRecord(checker: Checker, constructor: SyntaxNode, method: MethodInfo): void {
  const { owner } = method;
  if (owner.kind !== 'record' || constructor.field('body')?.child('explicit_constructor_invocation')) return;
  const components = parametersOf(constructor.parent?.parent ?? constructor);
  if (method.parameters.length !== components.length)
    checker.error(headOf(constructor), 'bad-declaration', `${methodName(method)} must start with "this(…)"`);
  else if (ACCESS_LEVELS.indexOf(accessOf(method)) < ACCESS_LEVELS.indexOf(accessOf(owner)))
    checker.error(headOf(constructor), 'bad-modifier', `${methodName(method)} needs the access of ${className(owner)}`);
}

function checkConstructor(checker: Checker, constructor: SyntaxNode): void {
  const method = checker.context.scope.methodOf(constructor);
  if (!method) return;
  checkNotRecursive(checker, constructor, method);
  checkOfRecord(checker, constructor, method);
}

export const CONSTRUCTOR_CHECKS: Checks = [[CONSTRUCTOR_DECLARATIONS, checkConstructor]];
