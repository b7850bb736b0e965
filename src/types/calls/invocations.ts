import { argumentsOf } from '../../syntax/calls.js';
import { withParentheses } from '../../syntax/expressions.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Type } from '../../project/model/model.js';
import { isIdentical, isObject, mentions, substitute, thisType, unknown } from '../../project/model/forms.js';
import { isFinalClass } from '../../project/model/hierarchy.js';
import { capture } from '../algebra/lattice.js';
import type { Context } from '../context.js';
import { inferenceTargetOf } from '../expected.js';
import { typeOf } from '../expressions.js';
import { groovyPosition, selectInGroovy } from '../groovy/calls.js';
import { Constraints } from '../java/constraints.js';
import { selectOverload } from '../java/overloads.js';
import { selectReference } from '../java/references.js';
import {
  type Callable,
  type Choice,
  hasDiamond,
  type NoChoice,
  noChoice,
  parameterAt,
  parametersAsMember,
  returnTypeWith,
  type Selection,
} from './callables.js';
import { constructorCandidates, createdType, methodCandidates } from './candidates.js';

/** A call's signature with its type arguments inferred (JLS 15.12.2.6). */
interface Invocation {
  readonly parameters: readonly Type[];
  readonly returnType: Type;
  readonly exceptions: readonly Type[];
}

export const CONSTRUCTOR_CALLS: readonly string[] = [
  'object_creation_expression',
  'explicit_constructor_invocation',
  'enum_constant',
];

function findSelection(context: Context, node: SyntaxNode): Selection {
  if (context.isGroovy) return selectInGroovy(context, node);
  if (node.type === 'method_reference') return selectReference(context, node);
  if (node.type === 'method_invocation')
    return selectOverload(context, methodCandidates(context, node), argumentsOf(node));
  if (!node.is(CONSTRUCTOR_CALLS)) return noChoice(`a ${node.type} is not a call`);
  return selectOverload(context, constructorCandidates(context, node), argumentsOf(node));
}

/** The overload that a call means. It never depends on the call's own target type. */
export function selectionOf(context: Context, node: SyntaxNode): Selection {
  return context.once(findSelection, node, noChoice('the call depends on itself'));
}

function hasInferredResult({ callable, wasUnchecked }: Choice): boolean {
  return !wasUnchecked && mentions(callable.returnType, callable.variables);
}

/** JLS 15.9 and 15.12: whether an expression is a call whose type depends on its target. */
export function isPoly(context: Context, node: SyntaxNode): boolean {
  const mayBe = node.type === 'object_creation_expression' ? hasDiamond(node) : node.type === 'method_invocation';
  const selection = mayBe ? selectionOf(context, node) : undefined;
  return selection?.kind === 'resolved' && hasInferredResult(selection);
}

function infer(context: Context, selection: Choice, target: Type | undefined): Invocation {
  const constraints = new Constraints(context, 'invocation');
  const signature = constraints.addCall(selection);
  if (target) constraints.addResult(signature.returnType, target);
  constraints.functions.addPostponed();
  const instantiate = (type: Type): Type => constraints.inference.instantiate(type);
  return {
    returnType: instantiate(constraints.resultOf(signature)),
    parameters: signature.parameters.map(instantiate),
    exceptions: signature.exceptions.map(instantiate),
  };
}

function findInvocation(context: Context, node: SyntaxNode): Invocation | undefined {
  const selection = selectionOf(context, node);
  if (selection.kind === 'unknown') return undefined;
  const hasTarget = hasInferredResult(selection) && !context.isGroovy;
  return infer(context, selection, hasTarget ? inferenceTargetOf(context, node) : undefined);
}

/** Infers without a target type: the enclosing call's inference may need these exceptions before it can give one. */
function findEnclosedExceptions(context: Context, node: SyntaxNode): readonly Type[] {
  const selection = selectionOf(context, node);
  return selection.kind === 'resolved' ? infer(context, selection, undefined).exceptions : [];
}

function invocationOf(context: Context, node: SyntaxNode): Invocation | undefined {
  return context.once(findInvocation, node, undefined);
}

const CIRCULAR: Type = { kind: 'unknown', reason: 'the type arguments of a call depend on themselves' };

/** The type on which all the candidates of an unresolved call agree, without inference. */
function agreedType({ candidates, reason }: NoChoice, read: (callable: Callable) => Type): Type {
  const types = candidates.map(read);
  const [first] = types;
  const isGeneric = candidates.some(({ variables }, index) => mentions(types[index] ?? CIRCULAR, variables));
  return first && !isGeneric && types.every((type) => isIdentical(type, first)) ? first : unknown(reason);
}

/** The result type of an unresolved call, if its candidates agree: `builder.append(unknown)` is a StringBuilder. */
export function sharedResult(selection: NoChoice): Type {
  const type = agreedType(selection, (callable) => returnTypeWith(callable, callable.bindings));
  if (selection.isClosed) return type;
  // A method without parameters can only be overridden, and no override narrows a primitive or a final class.
  const cannotNarrow = type.kind === 'primitive' || (type.kind === 'class' && !!type.info && isFinalClass(type.info));
  const isOverrideAtMost = !!selection.site && selection.candidates.every(({ parameters }) => parameters.length === 0);
  return cannotNarrow && isOverrideAtMost ? type : unknown(selection.reason);
}

function creationResult(context: Context, node: SyntaxNode): Type {
  const body = node.child('class_body');
  const anonymous = body && context.scope.classOf(body);
  if (anonymous) return thisType(anonymous);
  return createdType(context, node);
}

/** JLS 15.12.3: a signature polymorphic method gives whatever its result is cast to. */
function polymorphicResult(context: Context, call: SyntaxNode, { method }: Callable): Type | undefined {
  const isHandle = /^java\.lang\.invoke\.(Method|Var)Handle$/.test(method.owner.name);
  const isPolymorphic =
    isHandle && method.isVarargs && isObject(method.returnType) && method.name !== 'invokeWithArguments';
  const cast = isPolymorphic && !context.isGroovy ? withParentheses(call).parent : null;
  return cast?.type === 'cast_expression' ? typeOf(context, cast) : undefined;
}

/** The type of a call or a `new`. */
export function resultOf(context: Context, node: SyntaxNode): Type {
  const isCreation = node.type === 'object_creation_expression';
  if (isCreation && !hasDiamond(node)) return creationResult(context, node);
  const selection = selectionOf(context, node);
  if (selection.kind === 'unknown') {
    const created = isCreation ? createdType(context, node) : undefined;
    if (created?.kind !== 'class') return created ?? capture(sharedResult(selection));
    return { ...created, arguments: created.info?.typeParameters.map(() => unknown(selection.reason)) ?? [] };
  }
  const { callable, wasUnchecked } = selection;
  if (wasUnchecked || hasInferredResult(selection)) return capture(invocationOf(context, node)?.returnType ?? CIRCULAR);
  return polymorphicResult(context, node, callable) ?? capture(returnTypeWith(callable, callable.bindings));
}

/** The type of the parameter that takes an argument. */
export function parameterTypeFor(context: Context, call: SyntaxNode, argument: SyntaxNode): Type {
  const selection = selectionOf(context, call);
  const index = context.isGroovy ? groovyPosition(call, argument) : argumentsOf(call).indexOf(argument);
  if (selection.kind === 'unknown') {
    const isFixed = selection.candidates.every(
      ({ method }) => !method.isVarargs || index < method.parameters.length - 1,
    );
    if (!selection.isClosed || !isFixed) return unknown(selection.reason);
    return agreedType(selection, (callable) => parameterAt(parametersAsMember(callable), index, false));
  }
  const { callable, arity } = selection;
  if (arity === 'either' && index === callable.parameters.length - 1) {
    return unknown('the argument may be the array or an element of it');
  }
  const isGeneric = mentions(parameterAt(callable.parameters, index, false), callable.variables);
  const parameters = isGeneric ? invocationOf(context, call)?.parameters : parametersAsMember(callable);
  return parameters ? parameterAt(parameters, index, arity === 'variable') : CIRCULAR;
}

/** The exceptions, checked or not, that the target of a call declares. */
export function declaredExceptions(context: Context, call: SyntaxNode): readonly Type[] {
  const selection = selectionOf(context, call);
  if (selection.kind === 'unknown') {
    const throwsNothing = selection.isClosed && selection.candidates.every(({ exceptions }) => exceptions.length === 0);
    return throwsNothing ? [] : [unknown(selection.reason)];
  }
  const { exceptions, variables, bindings, returnType } = selection.callable;
  if (!exceptions.some((type) => mentions(type, variables)))
    return exceptions.map((type) => substitute(type, bindings));
  const dependsOnTarget = variables.some(
    (variable) => exceptions.includes(variable) && mentions(returnType, [variable]),
  );
  if (context.enclosedCalls.has(call) && !dependsOnTarget)
    return context.once(findEnclosedExceptions, call, [CIRCULAR]);
  return invocationOf(context, call)?.exceptions ?? [CIRCULAR];
}
