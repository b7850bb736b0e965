/**
 * The type arguments of an extension method. Dynamic Groovy checks none of them, so nothing is inferred from a target
 * or from a bound: a variable stands for what the receiver and the arguments put into it, and is else unknown.
 */

import { isObject, isRaw, mentions, OBJECT, substitute, unknown, upperBounds } from '../../project/model/forms.js';
import { supertypeNamed } from '../../project/model/hierarchy.js';
import type { MethodInfo, Type, TypeVariable } from '../../project/model/model.js';
import { statementsIn } from '../../syntax/control-flow.js';
import { unparenthesized } from '../../syntax/expressions.js';
import { LAMBDAS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { resultOwnerOf, resultsOf } from '../../syntax/results.js';
import { boxed } from '../algebra/conversions.js';
import { capture, withoutCaptures } from '../algebra/lattice.js';
import { type Argument, type Callable, isType, parameterAt } from '../calls/callables.js';
import type { Context } from '../context.js';
import { typeOf } from '../expressions.js';
import { agreedType } from './agreement.js';
import { CLOSURE } from './expressions.js';

const UNTOLD = unknown('the type argument of a method that Groovy adds is decided at run time');

/** The types that a value of type `given` puts into a variable, when it is passed as `declared`. */
function contributions(declared: Type, given: Type, variable: TypeVariable): Type[] {
  if (!mentions(declared, [variable])) return [];
  if (declared === variable || given.kind === 'unknown') return [given];
  if (declared.kind === 'wildcard') return declared.upper ? contributions(declared.upper, given, variable) : [];
  if (declared.kind === 'array') {
    const array = upperBounds(given).find((bound) => bound.kind === 'array');
    return array ? contributions(declared.element, array.element, variable) : [UNTOLD];
  }
  const seen = declared.kind === 'class' ? supertypeNamed(capture(given), declared.name) : undefined;
  if (declared.kind !== 'class' || !seen) return [UNTOLD];
  return declared.arguments.flatMap((argument, index) =>
    contributions(argument, seen.arguments[index] ?? (isRaw(seen) ? OBJECT : UNTOLD), variable),
  );
}

export function boundByReceiver({ extendedType = OBJECT }: MethodInfo, receiver: Type, variable: TypeVariable): Type {
  return withoutCaptures(contributions(extendedType, receiver, variable)[0] ?? UNTOLD);
}

/** A declaration at the end of a closure gives it a value too. */
function closureResult(context: Context, closure: SyntaxNode): Type {
  const declarations = statementsIn(closure.field('body') ?? closure, 'local_variable_declaration');
  if (declarations.some((declaration) => resultOwnerOf(declaration) === closure)) return UNTOLD;
  const results = resultsOf(closure).map((result) => typeOf(context, result));
  const isVoid = results.some((type) => type.kind === 'primitive' && type.name === 'void');
  return (isVoid ? undefined : agreedType(context, results)) ?? UNTOLD;
}

function argumentType(context: Context, argument: Argument, readsClosures: boolean): Type {
  if (isType(argument)) return argument;
  const node = unparenthesized(argument);
  if (!node.is(LAMBDAS)) return boxed(context, typeOf(context, node));
  return context.type(CLOSURE, readsClosures ? boxed(context, closureResult(context, node)) : UNTOLD);
}

/** `type` is from the method's signature. Without `readsClosures`, what a closure returns counts as unknown. */
export function instantiated(
  context: Context,
  callable: Callable,
  args: readonly Argument[],
  type: Type,
  readsClosures: boolean,
): Type {
  const { method, parameters, bindings } = callable;
  const isSpread = args.length !== parameters.length;
  const valueOf = (variable: TypeVariable): Type => {
    // With `V extends T`, or `C extends Collection<T>`, a T may come in under another name.
    const isInBound = method.typeParameters.some(
      (other) => other !== variable && other.bounds.some((bound) => mentions(bound, [variable])),
    );
    if (isInBound) return UNTOLD;
    const passed = args.flatMap((argument, index) => {
      const parameter = parameterAt(parameters, index, isSpread);
      return mentions(parameter, [variable])
        ? contributions(parameter, argumentType(context, argument, readsClosures), variable)
        : [];
    });
    const ofReceiver = bindings.get(variable);
    const agreed = agreedType(context, [...(ofReceiver ? [ofReceiver] : []), ...passed.map(withoutCaptures)]);
    return !agreed || agreed.kind === 'null' ? UNTOLD : agreed;
  };
  const variables = method.typeParameters.filter((variable) => mentions(type, [variable]));
  return substitute(
    type,
    new Map([...bindings, ...variables.map((variable) => [variable, valueOf(variable)] as const)]),
  );
}

/** Later code may add anything to a collection that a closure has filled, unless it is used at once. */
export function extensionResult(
  context: Context,
  callable: Callable,
  args: readonly Argument[],
  isUsedAtOnce: boolean,
): Type {
  const { returnType, method } = callable;
  const type = instantiated(context, callable, args, returnType, isUsedAtOnce || returnType.kind === 'variable');
  return isObject(type) ? unknown(`what "${method.name}" gives is decided at run time`) : capture(type);
}
