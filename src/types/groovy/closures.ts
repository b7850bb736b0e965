/** What the call that takes a closure says about it: the types of its parameters, and its delegate. */

import { isIdentical, isInterface, isObject, unknown, upperBounds } from '../../project/model/forms.js';
import { gapAbove } from '../../project/model/hierarchy.js';
import type { ClosureHints, MethodInfo, Type } from '../../project/model/model.js';
import { callTaking, isCalledOrTested, writerOf } from '../../syntax/accesses.js';
import { nameText } from '../../syntax/calls.js';
import { parametersOf } from '../../syntax/declarations.js';
import { withParentheses } from '../../syntax/expressions.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { boxed } from '../algebra/conversions.js';
import { functionTypeOf } from '../algebra/functional.js';
import { withoutCaptures } from '../algebra/lattice.js';
import { methodsNamed } from '../algebra/members.js';
import { type Callable, certainCallables } from '../calls/callables.js';
import { selectionOf } from '../calls/invocations.js';
import type { Context } from '../context.js';
import { expectedTypeOf } from '../expected.js';
import { boundariesAt } from '../scopes/environment.js';
import { usesOfLocal } from '../scopes/variables.js';
import { groovyArguments, groovyPosition, receiverOf } from './calls.js';
import { isCompiledStatically } from './compile-static.js';
import { isOfGroovy } from './extensions.js';
import { instantiated } from './generics.js';

/** The object that is asked for the names that a closure does not declare. */
export type Delegate = NonNullable<ClosureHints['delegate']>;

/** A method that may be the one that takes a closure. */
interface Taker {
  readonly method: MethodInfo;
  readonly hints: ClosureHints | undefined;
  readonly mayKeep: boolean;
  /** A type from the hints, with the type arguments of the call. */
  read(type: Type): Type;
}

const UNKNOWN_DELEGATE: Delegate = {
  type: unknown('a closure may have a delegate that answers to the name'),
  isFirst: true,
};
const ANSWERING_ANY_NAME = ['methodMissing', 'propertyMissing', 'invokeMethod', 'getProperty'];

/** Empty unless the target of the call is certainly one of them. */
function takersOf(context: Context, closure: SyntaxNode): Taker[] {
  const argument = withParentheses(closure);
  const call = callTaking(argument);
  const args = call && groovyArguments(context, call);
  if (!call || !args) return [];
  const takerFor = (callable: Callable): Taker => ({
    method: callable.method,
    hints: callable.method.parameters[groovyPosition(call, argument)]?.closure,
    mayKeep: takesAnyValue(callable.method, groovyPosition(call, argument)),
    read: (type) => boxed(context, withoutCaptures(instantiated(context, callable, args, type, false))),
  });
  return certainCallables(selectionOf(context, call)).map(takerFor);
}

/** A closure in a local that is only ever called cannot have been given a delegate. */
function isOnlyCalled(context: Context, closure: SyntaxNode): boolean {
  const { parent } = closure;
  const name = parent?.parent?.type === 'local_variable_declaration' ? parent.field('name') : null;
  return !!name && usesOfLocal(context, name).every(isCalledOrTested);
}

/**
 * A call such as `each` on a value of which too little is known is taken to treat a closure as Groovy's own method of
 * that name does, if that passes it arguments and gives it no delegate.
 */
function isNamedLikeIteration(context: Context, call: SyntaxNode): boolean {
  const [name, receiver] = [nameText(call.field('name')), receiverOf(context, call)];
  const selection = selectionOf(context, call);
  if (!name || !receiver || receiver.kind === 'type' || selection.kind === 'resolved') return false;
  if (selection.candidates.some(({ method }) => !isOfGroovy(method) && method.owner.origin !== 'jdk')) return false;
  const hints = context.scope
    .extensionMethods(name)
    .filter(isOfGroovy)
    .flatMap(({ parameters }) => parameters.flatMap(({ closure }) => closure ?? []));
  return hints.some(({ signatures }) => signatures.length > 0) && hints.every(({ delegate }) => !delegate);
}

/** An object of any class, or one that makes up its members, may answer to every name. */
function declaredDelegate({ hints, read }: Taker): Delegate | undefined {
  if (!hints?.delegate) return undefined;
  const type = read(hints.delegate.type);
  const isOpen = (bound: Type): boolean => {
    const info = bound.kind === 'class' ? bound.info : undefined;
    const hooks = info ? ANSWERING_ANY_NAME.flatMap((name) => methodsNamed(info, name)) : [];
    return isObject(bound) || hooks.some(({ owner }) => !/^groovy\.lang\.GroovyObject(Support)?$/.test(owner.name));
  };
  return upperBounds(type).some(isOpen) ? UNKNOWN_DELEGATE : { ...hints.delegate, type };
}

function setsOwnDelegate(closure: SyntaxNode): boolean {
  return closure.text.includes('delegate') && closure.occurrences('delegate').some((name) => writerOf(name));
}

/** A method such as `add` takes any value, and keeps a closure for others, who may give it a delegate. */
function takesAnyValue(method: MethodInfo, position: number): boolean {
  const type = method.parameters[position]?.type;
  return !!type && (type.kind === 'variable' || isObject(type));
}

function findDelegate(context: Context, closure: SyntaxNode): Delegate | undefined {
  if (setsOwnDelegate(closure) && !isCompiledStatically(closure)) return UNKNOWN_DELEGATE;
  const takers = takersOf(context, closure);
  const [first] = takers;
  if (takers.some(({ hints }) => hints?.delegate))
    return first && takers.length === 1 ? declaredDelegate(first) : UNKNOWN_DELEGATE;
  const call = callTaking(withParentheses(closure));
  // The static compiler binds a name to the owner, unless `@DelegatesTo` tells it otherwise.
  if ((first || !call) && isCompiledStatically(closure)) return undefined;
  const setsNone = ({ method, hints, mayKeep }: Taker): boolean =>
    ((isOfGroovy(method) || method.owner.origin === 'jdk') && !mayKeep) || !!hints?.isOnlyCalled;
  if (first ? takers.every(setsNone) : call ? isNamedLikeIteration(context, call) : isOnlyCalled(context, closure))
    return undefined;
  const target = expectedTypeOf(context, closure);
  // Gradle gives a closure that stands for an Action a delegate, so only the JDK's interfaces are safe.
  const isPlainFunction = target?.kind === 'class' && target.info?.origin === 'jdk' && functionTypeOf(target);
  return isPlainFunction ? undefined : UNKNOWN_DELEGATE;
}

/** Why a delegate may answer to a name that its type lacks. The object behind an abstract type has members of its own. */
export function gapInDelegate({ type, isFirst }: Delegate, at: SyntaxNode): ReturnType<typeof gapAbove> {
  const info = type.kind === 'class' ? type.info : undefined;
  const isAbstract = info?.origin === 'source' && (isInterface(info) || info.modifiers.has('abstract'));
  const mayHaveMore = isAbstract && isFirst && !isCompiledStatically(at);
  return mayHaveMore ? unknown(`the closure's delegate may have more members than ${info.name}`) : gapAbove(type);
}

/** The delegates of the closures around a node, innermost first, up to the nearest class. */
export function delegatesAt(context: Context, node: SyntaxNode): Delegate[] {
  const delegates: Delegate[] = [];
  for (const frame of boundariesAt(context, node)) {
    if (frame.kind === 'class') break;
    const delegate = frame.kind === 'function' && context.once(findDelegate, frame.node, UNKNOWN_DELEGATE);
    if (delegate) delegates.push(delegate);
  }
  return delegates;
}

/** The type of a parameter, if every method that may take the closure has hints for so many, and they all agree. */
function hintedType(context: Context, closure: SyntaxNode, index: number, count: number): Type | undefined {
  const types = takersOf(context, closure).flatMap(({ hints, read }) => {
    const fitting = hints?.signatures.filter(({ length }) => length === count) ?? [];
    return fitting.length > 0 ? fitting.map((signature) => signature[index] && read(signature[index])) : [undefined];
  });
  const [first] = types;
  const agrees = (type: Type | undefined): boolean => !!type && !!first && isIdentical(type, first);
  return types.length === 1 || types.every(agrees) ? first : undefined;
}

/** The type of a closure's parameter that is declared without one, or of `it`. */
export function closureParameterType(context: Context, closure: SyntaxNode, index: number): Type {
  const count = closure.field('parameters') ? parametersOf(closure).length : 1;
  const hinted = hintedType(context, closure, index, count);
  if (hinted) return hinted;
  const target = expectedTypeOf(context, closure);
  const parameters = target && functionTypeOf(target)?.parameters;
  if (parameters?.length === count && parameters[index]) return parameters[index];
  const call = callTaking(withParentheses(closure));
  const receiver = call ? receiverOf(context, call) : undefined;
  if (receiver?.kind === 'unknown') return unknown(receiver.reason);
  return (receiver && gapAbove(receiver.type)) ?? unknown('nothing says what the closure is called with');
}
