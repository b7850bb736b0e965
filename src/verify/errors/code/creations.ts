import { findPart, isInterface } from '../../../project/model/forms.js';
import { gapAbove, inheritsFrom, isFinalClass } from '../../../project/model/hierarchy.js';
import type { ClassInfo, Type } from '../../../project/model/model.js';
import { argumentsOf } from '../../../syntax/calls.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { acceptsCount, callableOn, hasDiamond } from '../../../types/calls/callables.js';
import { constructorCandidates, constructorsOf, createdType } from '../../../types/calls/candidates.js';
import { CONSTRUCTOR_CALLS, selectionOf } from '../../../types/calls/invocations.js';
import { childType } from '../../../types/expressions.js';
import { selectOverload } from '../../../types/java/overloads.js';
import { enclosingClasses } from '../../../types/scopes/environment.js';
import type { Checker, Checks } from '../checker.js';
import { checkHandled } from '../flow/exceptions.js';
import { classesAround, headOf, usesLombok, whyNoInstance } from '../rules/surroundings.js';
import { className, shortName } from '../wording.js';
import { checkUnresolved, noteUnknownArguments, reportInaccessibleMethod } from './calls.js';

/** JLS 15.9.1. */
export function whyNotInstantiable(type: Type, hasBody: boolean): string | undefined {
  if (type.kind === 'variable' || type.kind === 'primitive') return `${shortName(type)} is not a class`;
  const info = type.kind === 'class' ? type.info : undefined;
  if (!info) return undefined;
  if (info.kind === 'enum') return `${className(info)} is an enum`;
  if (hasBody)
    return isFinalClass(info) || info.modifiers.has('sealed')
      ? `${className(info)} is closed to subclasses`
      : undefined;
  if (isInterface(info)) return `${className(info)} is an interface`;
  return info.modifiers.has('abstract') ? `${className(info)} is abstract` : undefined;
}

/** JLS 15.9.2. The name of a local class holds its position. */
function checkOuterInstance(checker: Checker, creation: SyntaxNode, info: ClassInfo): void {
  const { outer } = info;
  const isInner = outer && info.kind === 'class' && !info.modifiers.has('static') && !/@[\d:]+$/.test(info.name);
  if (!isInner || outer.incomplete.members || creation.children[0]?.type !== 'new') return;
  const offers = [...classesAround(checker.context, creation)].filter(
    (around) => inheritsFrom(around.info, outer.name) || gapAbove(around.type),
  );
  if (offers.every(whyNoInstance)) {
    checker.error(creation, 'static-context', `${className(info)} needs an enclosing instance of ${className(outer)}`);
  }
}

function checkCreatedType(checker: Checker, creation: SyntaxNode): boolean {
  const type = createdType(checker.context, creation);
  let cause = whyNotInstantiable(type, creation.child('class_body') !== null);
  if (type.kind === 'class' && type.info) {
    checkOuterInstance(checker, creation, type.info);
    if (creation.children[0]?.isNamed && type.info.modifiers.has('static'))
      cause ??= `${className(type.info)} has no outer instance`;
    if (type.arguments.some(({ kind }) => kind === 'wildcard')) cause ??= `${shortName(type)} has a wildcard`;
    if (hasDiamond(creation) && type.info.typeParameters.length === 0) {
      checker.error(creation, 'bad-type', `${className(type.info)} is not generic, so it takes no "<>"`);
    }
  }
  if (cause) checker.error(creation, 'bad-creation', `${cause}, so "new" cannot create it`);
  return !cause;
}

function checkConstructorCall(checker: Checker, call: SyntaxNode): void {
  const { context } = checker;
  if (call.type === 'object_creation_expression' && !checkCreatedType(checker, call)) return;
  const selection = selectionOf(context, call);
  if (selection.kind === 'resolved') return noteUnknownArguments(checker, call, selection.callable.method);
  const [overloads, args] = [constructorCandidates(context, call), argumentsOf(call)];
  const { site, callables, gap } = overloads;
  const declared = site?.kind === 'class' && !gap ? (site.info?.constructors ?? []) : [];
  const hidden = declared.find((method) => site && acceptsCount(callableOn(site, method), args.length));
  if (hidden && !callables.some((callable) => acceptsCount(callable, args.length))) {
    reportInaccessibleMethod(checker, call, hidden);
  } else checkUnresolved(checker, call, overloads, args);
}

/** JLS 8.8.7, 8.8.9: a constructor that calls no other one calls `super()`. */
function checkImplicitSuper(checker: Checker, declaration: SyntaxNode): void {
  const { context } = checker;
  const body = declaration.field('body');
  const [info] = body ? enclosingClasses(context, body) : [];
  if (!body || info?.kind !== 'class' || !info.superclass || body.child('explicit_constructor_invocation')) return;
  const isClass = declaration.type === 'class_declaration';
  // Many of Groovy's annotations add constructors.
  if (isClass && context.isGroovy && info.annotations.length > 0) return;
  if (isClass && (usesLombok(info) || info.constructors.some(({ generatedBy }) => generatedBy !== 'compiler'))) return;
  if (info.superclass.kind === 'class' && info.superclass.info && isInterface(info.superclass.info)) return;
  const overloads = constructorsOf(context, body, info.superclass, false);
  const selection = selectOverload(context, overloads, []);
  if (selection.kind === 'unknown') checkUnresolved(checker, headOf(declaration), overloads, []);
  else if (selection.callable.variables.length === 0 && !context.isGroovy) {
    checkHandled(checker, headOf(declaration), selection.callable.exceptions);
  }
}

function isReifiable(type: Type): boolean {
  if (type.kind === 'array') return isReifiable(type.element);
  if (type.kind !== 'class') return type.kind !== 'variable';
  return type.arguments.every((argument) => argument.kind === 'wildcard' && !argument.lower);
}

/** JLS 15.10.1. */
function checkArrayCreation(checker: Checker, creation: SyntaxNode): void {
  const element = childType(checker.context, creation, 'type');
  if (!isReifiable(element) && !findPart(element, ({ kind }) => kind === 'unknown')) {
    checker.error(creation, 'bad-creation', `an array of the generic type ${shortName(element)} cannot be created`);
  }
}

export const IMPLICIT_SUPER_CHECKS: Checks = [[['class_declaration', 'constructor_declaration'], checkImplicitSuper]];

export const CREATION_CHECKS: Checks = [
  [CONSTRUCTOR_CALLS, checkConstructorCall],
  ...IMPLICIT_SUPER_CHECKS,
  ['array_creation_expression', checkArrayCreation],
];
