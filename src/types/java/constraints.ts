import { unparenthesized } from '../../syntax/expressions.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Type, Verdict } from '../../project/model/model.js';
import { boxed, isConvertible, unboxed } from '../algebra/conversions.js';
import {
  erasure,
  hasWildcards,
  intersection,
  isPrimitive,
  isRaw,
  missingPart,
  substitute,
} from '../../project/model/forms.js';
import { gapAbove, supertypeNamed } from '../../project/model/hierarchy.js';
import { Inference } from '../algebra/inference.js';
import { capture } from '../algebra/lattice.js';
import { all, both } from '../algebra/verdict.js';
import { type Argument, type Callable, type Choice, isType, parameterAt, returnTypeWith } from '../calls/callables.js';
import { isPoly, selectionOf } from '../calls/invocations.js';
import type { Context } from '../context.js';
import { typeOf } from '../expressions.js';
import { isConstantOf } from './constants.js';
import { FunctionConstraints } from './function-constraints.js';
import { branchesOf, isPolyChoice } from './operators.js';

/** A call's signature in terms of inference variables. */
export interface Signature {
  readonly verdict: Verdict;
  readonly wasUnchecked: boolean;
  readonly parameters: readonly Type[];
  readonly returnType: Type;
  readonly exceptions: readonly Type[];
}

type Call = Pick<Choice, 'callable' | 'arity' | 'arguments'> & { readonly wasUnchecked?: boolean };

function isFunction(node: SyntaxNode): boolean {
  return node.type === 'lambda_expression' || node.type === 'method_reference';
}

/** javac passes a captured wildcard to a method as its upper bound. */
function asArgument(type: Type, parameter: Type): Type {
  let bound = type;
  while (bound.kind === 'variable' && bound.captured && bound !== parameter) bound = intersection(bound.bounds);
  return bound === type ? type : capture(bound);
}

/** The expressions that must each fit the target of an expression: itself, or the branches of a conditional. */
export function leavesOf(context: Context, expression: SyntaxNode): SyntaxNode[] {
  const leaves: SyntaxNode[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unparenthesized(next);
    if (isPolyChoice(context, node)) for (const branch of branchesOf(node).reverse()) pending.push(branch);
    else leaves.push(node);
  }
  return leaves;
}

/** The type of an argument that has one before its target is known. */
export function standaloneTypeOf(context: Context, argument: Argument): Type | undefined {
  if (isType(argument)) return argument;
  const node = unparenthesized(argument);
  const dependsOnTarget =
    !context.isGroovy && (isFunction(node) || isPolyChoice(context, node) || isPoly(context, node));
  return dependsOnTarget ? undefined : typeOf(context, node);
}

/** Why several candidates remain: the argument or parameter type that is unknown. */
export function whyUndecided(
  context: Context,
  args: readonly Argument[],
  rivals: readonly Callable[],
): string | undefined {
  const leaves = args.flatMap((each): Argument[] =>
    isType(each) || context.isGroovy ? [each] : leavesOf(context, each),
  );
  const given = leaves.flatMap((leaf) => standaloneTypeOf(context, leaf) ?? []);
  const types = [...given, ...rivals.flatMap(({ parameters }) => parameters)];
  return types.map((type) => gapAbove(type) ?? missingPart(type)).find(Boolean)?.reason;
}

/**
 * Reduces "this argument fits that parameter" to bounds (JLS 18.2). For applicability (18.5.1) it leaves out the
 * functions whose parameter types are not known yet; for the type of an invocation (18.5.2) it postpones them.
 */
export class Constraints {
  readonly inference: Inference;
  readonly functions: FunctionConstraints;

  constructor(
    readonly context: Context,
    readonly purpose: 'applicability' | 'invocation',
  ) {
    this.inference = new Inference(context);
    this.functions = new FunctionConstraints(this);
  }

  addCall({ callable, arity, arguments: args, wasUnchecked }: Call, isLoose = true): Signature {
    const { inference } = this;
    const bindings = inference.declare(callable.variables, callable.bindings);
    const parameters = callable.parameters.map((type) => substitute(type, bindings));
    const outerUnchecked = inference.wasUnchecked;
    inference.wasUnchecked = false;
    const verdict = all(args, (argument, index) =>
      this.addArgument(argument, parameterAt(parameters, index, arity === 'variable'), isLoose),
    );
    const isErased = wasUnchecked ?? inference.wasUnchecked;
    inference.wasUnchecked = outerUnchecked;
    const exceptions = callable.exceptions.map((type) => substitute(type, bindings));
    for (const bounds of exceptions.flatMap((type) => inference.boundsOf(type) ?? [])) bounds.isThrown = true;
    return { verdict, wasUnchecked: isErased, parameters, exceptions, returnType: returnTypeWith(callable, bindings) };
  }

  /** JLS 15.12.2.6: an unchecked conversion erases the result. javac erases the inferred one, not the declared one. */
  resultOf({ returnType, wasUnchecked }: Signature): Type {
    return wasUnchecked ? erasure(this.inference.instantiate(returnType)) : returnType;
  }

  /** `isAssigned` is for the results of a lambda, where a constant may be narrowed. */
  addArgument(argument: Argument, target: Type, isLoose: boolean, isAssigned = false): Verdict {
    const saysNothing = this.purpose === 'invocation' && this.inference.variablesIn(target).length === 0;
    if (saysNothing && !this.functions.infersExceptions) return 'yes';
    if (isType(argument)) return this.convert(asArgument(argument, target), target, isLoose);
    return all(leavesOf(this.context, argument), (leaf) => {
      if (isFunction(leaf)) return this.functions.add(leaf, target);
      const selection = isPoly(this.context, leaf) ? selectionOf(this.context, leaf) : undefined;
      if (selection?.kind === 'resolved') {
        if (this.functions.infersExceptions) this.context.enclosedCalls.add(leaf);
        return !isLoose && target.kind === 'primitive' ? 'no' : this.addPolyCall(selection, target);
      }
      const type = typeOf(this.context, leaf);
      const fits = this.convert(isAssigned ? type : asArgument(type, target), target, isLoose);
      const narrow = fits === 'no' && isAssigned && isPrimitive(type, 'int') ? unboxed(target) : undefined;
      return narrow && /^(byte|short|char)$/.test(narrow.name) ? isConstantOf(this.context, leaf, narrow) : fits;
    });
  }

  addPolyCall(choice: Choice, target: Type): Verdict {
    // The call is already known to be applicable. An unknown argument type shows up in its inference variables.
    const { returnType, verdict } = this.addCall(choice);
    const { wasUnchecked } = this.inference;
    const fits = this.addResult(returnType, target);
    if (fits === 'no') this.inference.wasUnchecked = wasUnchecked;
    return verdict === 'unknown' && !this.#isInDoubt(returnType)
      ? fits
      : both(fits, verdict === 'no' ? 'unknown' : verdict);
  }

  #isInDoubt(type: Type): boolean {
    const { inference } = this;
    return [...inference.dependenciesOf(inference.variablesIn(type))].some((each) => inference.boundsOf(each)?.doubt);
  }

  convert(from: Type, to: Type, isLoose: boolean): Verdict {
    const { inference, context } = this;
    if (to.kind === 'primitive' && inference.boundsOf(from)) return inference.isSubtype(from, boxed(context, to));
    return isConvertible(context, inference, inference.current(from), inference.current(to), isLoose);
  }

  /** JLS 18.5.2.1. */
  addResult(returnType: Type, target: Type): Verdict {
    const { inference } = this;
    const isEager = this.#needsResolutionFirst(returnType, inference.current(target));
    const result = isEager ? inference.instantiate(returnType) : inference.partly(returnType);
    return this.convert(inference.capture(result), target, true);
  }

  #needsResolutionFirst(returnType: Type, target: Type): boolean {
    const bounds = this.inference.boundsOf(returnType);
    if (!bounds) return false;
    if (target.kind === 'primitive') return [...bounds.lower, ...bounds.upper].some((bound) => unboxed(bound));
    if (target.kind === 'unknown' || hasWildcards(target)) return false;
    if (bounds.lower.some(hasWildcards)) return true;
    if (target.kind !== 'class' || target.arguments.length === 0) return false;
    return bounds.lower.some((bound) => {
      const seen = supertypeNamed(bound, target.name);
      return !!seen && isRaw(seen);
    });
  }
}
