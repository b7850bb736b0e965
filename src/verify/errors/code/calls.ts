import { isInterface, missingPart, OBJECT } from '../../../project/model/forms.js';
import type { MethodInfo, Type } from '../../../project/model/model.js';
import { argumentsOf } from '../../../syntax/calls.js';
import { unparenthesized } from '../../../syntax/expressions.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { declaredMethods, isAbstract, isStatic } from '../../../types/algebra/members.js';
import { acceptsCount, type Argument, isType, type Overloads } from '../../../types/calls/callables.js';
import { methodCandidates, methodsOn } from '../../../types/calls/candidates.js';
import { selectionOf } from '../../../types/calls/invocations.js';
import type { Context } from '../../../types/context.js';
import { typeOf } from '../../../types/expressions.js';
import { whyUndecided } from '../../../types/java/constraints.js';
import { possibleChoices } from '../../../types/java/overloads.js';
import { qualifierOf } from '../../../types/scopes/names.js';
import type { Checker, Checks } from '../checker.js';
import { accessOf } from '../rules/access.js';
import { classesOf, memberNamesOf, reportMissingMember } from '../rules/missing-names.js';
import { annotationNamed, classesAround, whyNoInstance } from '../rules/surroundings.js';
import { className, memberName, methodName, shortName } from '../wording.js';
import { checkReceiver } from './receivers.js';

function argumentName(context: Context, argument: Argument): string {
  if (isType(argument)) return shortName(argument);
  const node = unparenthesized(argument);
  if (node.type === 'lambda_expression') return 'a lambda';
  return node.type === 'method_reference' ? 'a method reference' : shortName(typeOf(context, node));
}

export function reportNoOverload(
  checker: Checker,
  call: SyntaxNode,
  overloads: Overloads,
  args: readonly Argument[],
): void {
  const { context } = checker;
  const [first, second] = overloads.callables.map(({ method }) => method);
  const given = `(${args.map((argument) => argumentName(context, argument)).join(', ')})`;
  const what = first?.kind === 'method' ? `method "${first.name}"` : 'constructor';
  const owner = overloads.site ? ` of ${shortName(overloads.site)}` : '';
  const message =
    first && !second ? `${memberName(first)} does not take ${given}` : `no ${what}${owner} takes ${given}`;
  checker.error(call, 'no-overload', message);
}

/** JLS 15.12.2, for a call of a method or constructor that has no single target. */
export function checkUnresolved(
  checker: Checker,
  call: SyntaxNode,
  overloads: Overloads,
  args: readonly Argument[],
): void {
  const { context } = checker;
  const rivals = overloads.callables.filter((callable) => acceptsCount(callable, args.length));
  const reason =
    overloads.doubt ?? overloads.gap ?? (rivals.length > 0 ? whyUndecided(context, args, rivals) : undefined);
  if (reason) return checker.unchecked(call, reason);
  const possible = possibleChoices(context, overloads, args);
  const [first, second] = possible.map(({ callable }) => methodName(callable.method));
  if (!first) return reportNoOverload(checker, call, overloads, args);
  if (second && possible.every(({ verdict }) => verdict === 'yes')) {
    checker.error(call, 'ambiguous-call', `the call fits both ${first} and ${second}`);
  } else checker.unchecked(call, 'the type of an argument is not known');
}

export function reportInaccessibleMethod(checker: Checker, call: SyntaxNode, method: MethodInfo): void {
  checker.error(call, 'inaccessible', `${methodName(method)} is ${accessOf(method)} in ${className(method.owner)}`);
}

/** For a name that no accessible method of `site` has; without a site, of any class around the call. */
export function checkMissingMethod(checker: Checker, call: SyntaxNode, site: Type | undefined, name: string): void {
  const { context } = checker;
  const around = [...classesAround(context, call)];
  if (around.some(({ node }) => annotationNamed(node, 'ExtensionMethod'))) {
    return checker.unchecked(call, 'Lombok adds extension methods');
  }
  const classes = (site ? [site] : around.map(({ type }) => type)).flatMap(classesOf);
  const [hidden] = classes.flatMap((info) => declaredMethods(info, name));
  if (hidden && accessOf(hidden) !== 'public') reportInaccessibleMethod(checker, call, hidden);
  else if (hidden) checker.error(call, 'static-context', `${memberName(hidden)} must be called through its interface`);
  else if (site) reportMissingMember(checker, call, site, name, 'method');
  else checker.undeclared(call, { name, kind: 'method', declared: () => memberNamesOf(classes, 'method') });
}

/** Why a call without a receiver has no object to call the method on. */
export function whyNoImplicitReceiver(context: Context, call: SyntaxNode, method: MethodInfo): string | undefined {
  if (isStatic(method)) return undefined;
  for (const around of classesAround(context, call)) {
    const place = whyNoInstance(around);
    if (!place && around.info === method.owner) break;
    if (methodsOn(context, around.type, method.name).callables.length === 0) continue;
    return place && `the instance method ${methodName(method)} cannot be called ${place}`;
  }
  return undefined;
}

export function needsInstance(method: MethodInfo): string {
  return `${memberName(method)} is not static, so it needs an instance`;
}

function checkUnqualified(checker: Checker, call: SyntaxNode, method: MethodInfo): void {
  const cause = whyNoImplicitReceiver(checker.context, call, method);
  if (cause) checker.error(call, 'static-context', cause);
}

/** JLS 15.12.3. */
function checkQualified(checker: Checker, call: SyntaxNode, object: SyntaxNode, method: MethodInfo): void {
  const { kind } = qualifierOf(checker.context, call, object);
  if (kind === 'type' && !isStatic(method) && !method.owner.incomplete.members) {
    checker.error(call, 'static-context', needsInstance(method));
  } else if (kind === 'value' && isStatic(method) && isInterface(method.owner)) {
    checker.error(call, 'static-context', `${memberName(method)} must be called through its interface`);
  } else if (call.child('super') && isAbstract(method) && method.owner.name !== OBJECT.name) {
    checker.error(call, 'no-overload', `${memberName(method)} is abstract, so "super" cannot call it`);
  }
}

/** A sole candidate is the target even where an argument's type is unknown, but it may not take that argument. */
export function noteUnknownArguments(checker: Checker, call: SyntaxNode, method: MethodInfo): void {
  const gap = method.parameters.map(({ type }) => missingPart(type)).find(Boolean);
  const reason = gap?.reason ?? whyUndecided(checker.context, argumentsOf(call), []);
  if (reason) checker.unchecked(call, reason);
}

function checkCall(checker: Checker, call: SyntaxNode): void {
  const { context } = checker;
  const [object, name] = [call.field('object'), call.field('name')?.text ?? ''];
  if (object && !checkReceiver(checker, object)) return;
  const selection = selectionOf(context, call);
  if (selection.kind === 'resolved') {
    const { method } = selection.callable;
    noteUnknownArguments(checker, call, method);
    return object ? checkQualified(checker, call, object, method) : checkUnqualified(checker, call, method);
  }
  const overloads = methodCandidates(context, call);
  if (overloads.callables.length > 0 || overloads.gap) checkUnresolved(checker, call, overloads, argumentsOf(call));
  else checkMissingMethod(checker, call, object ? overloads.site : undefined, name);
}

export const CALL_CHECKS: Checks = [['method_invocation', checkCall]];
