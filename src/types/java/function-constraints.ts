import type { SyntaxNode } from '../../syntax/node.js';
import type { Type, Verdict } from '../../project/model/model.js';
import { INT, isPrimitive, unknown } from '../../project/model/forms.js';
import { type FunctionType, functionTypeOf, mayBeFunctional } from '../algebra/functional.js';
import { gapAbove } from '../../project/model/hierarchy.js';
import { capture } from '../algebra/lattice.js';
import { isSubtype } from '../algebra/subtyping.js';
import { all, both } from '../algebra/verdict.js';
import { type Callable, parametersAsMember, returnTypeWith, type Selection } from '../calls/callables.js';
import { sharedResult } from '../calls/invocations.js';
import { checkedExceptionsOf, isChecked } from '../exceptions.js';
import { lambdaResults } from '../../syntax/control-flow.js';
import type { Constraints } from './constraints.js';
import { declaredParameterTypes, hasShapeOf } from './lambdas.js';
import { exactCallable, mayTakeCount, referenceOf, searchReference } from './references.js';

interface Postponed {
  readonly node: SyntaxNode;
  readonly target: Type;
}

/** The constraints that lambdas and method references put on inference (JLS 18.2.1). */
export class FunctionConstraints {
  readonly #postponed: Postponed[] = [];
  readonly #thrown: (() => void)[] = [];

  constructor(private readonly constraints: Constraints) {}

  /** If so, every nested lambda must be typed, as the call that takes it may throw what the lambda throws. */
  get infersExceptions(): boolean {
    return this.#thrown.length > 0;
  }

  add(node: SyntaxNode, wanted: Type): Verdict {
    const { context, inference, purpose } = this.constraints;
    const target = inference.partly(wanted);
    if (inference.boundsOf(target)) return this.#postpone(node, target);
    const type = this.#functionType(node, target);
    if (!type) {
      if (!mayBeFunctional(target)) return 'no';
      inference.giveUpOn(target, gapAbove(target) ?? unknown('the target is not known'));
      return 'unknown';
    }
    const isLambda = node.type === 'lambda_expression';
    const fits = isLambda
      ? hasShapeOf(context, node, type)
      : mayTakeCount(referenceOf(context, node), type.parameters.length);
    if (!fits) return 'no';
    const isStuck =
      purpose === 'applicability' ? this.#needsParameterTypes(node) : this.#inputsOf(node, target).length > 0;
    if (isStuck) return both(this.#postpone(node, target), this.#certainty(node));
    const { wasUnchecked } = inference;
    const verdict = isLambda ? this.#addLambda(node, type, target) : this.#addReference(node, type);
    inference.wasUnchecked = wasUnchecked;
    return verdict;
  }

  /** JLS 18.5.2.2: first the functions whose parameter types no other function can still influence. */
  addPostponed(): void {
    const { inference } = this.constraints;
    while (this.#postponed.length > 0) {
      const index = this.#postponed.findIndex((candidate) => !this.#waitsForOthers(candidate));
      const [next] = this.#postponed.splice(Math.max(index, 0), 1);
      if (!next) break;
      for (const input of this.#inputsOf(next.node, next.target)) inference.instantiate(input);
      this.add(next.node, next.target);
    }
    for (const addThrown of this.#thrown) addThrown();
  }

  #postpone(node: SyntaxNode, target: Type): Verdict {
    if (this.constraints.purpose === 'invocation') this.#postponed.push({ node, target });
    return 'yes';
  }

  /** A method reference into an incompletely known class may be exact (JLS 15.13), and would then add constraints. */
  #certainty(node: SyntaxNode): Verdict {
    if (node.type !== 'method_reference') return 'yes';
    const { overloads, array } = referenceOf(this.constraints.context, node);
    return overloads.gap && !array && overloads.callables.length < 2 ? 'unknown' : 'yes';
  }

  #functionType(node: SyntaxNode, target: Type): FunctionType | undefined {
    const { context, inference } = this.constraints;
    const declared = node.type === 'lambda_expression' ? declaredParameterTypes(context, node) : undefined;
    return functionTypeOf(inference.partly(target), declared);
  }

  #needsParameterTypes(node: SyntaxNode): boolean {
    const { context } = this.constraints;
    if (node.type === 'lambda_expression') return !declaredParameterTypes(context, node);
    return !referenceOf(context, node).array && !exactCallable(context, node);
  }

  #inputsOf(node: SyntaxNode, target: Type): Type[] {
    const { inference } = this.constraints;
    if (inference.boundsOf(target)) return [inference.current(target)];
    const parameters = this.#needsParameterTypes(node) ? this.#functionType(node, target)?.parameters : undefined;
    return (parameters ?? []).flatMap((type) => inference.variablesIn(type));
  }

  #waitsForOthers(candidate: Postponed): boolean {
    const { inference } = this.constraints;
    const needed = inference.dependenciesOf(this.#inputsOf(candidate.node, candidate.target));
    return this.#postponed.some((other) => {
      const result =
        other === candidate || needed.size === 0 ? undefined : this.#functionType(other.node, other.target);
      return !!result && inference.variablesIn(result.returnType).some((output) => needed.has(output));
    });
  }

  #addLambda(lambda: SyntaxNode, type: FunctionType, target: Type): Verdict {
    const { constraints } = this;
    const { context, inference } = constraints;
    const declared = declaredParameterTypes(context, lambda);
    let verdict: Verdict = 'yes';
    if (declared) {
      verdict = all(declared, (parameter, index) => inference.isSame(parameter, type.parameters[index] ?? parameter));
      if (declared.length > 0) verdict = both(verdict, inference.isSubtype(type.ground, target));
    } else if (!context.lambdaParameters.has(lambda)) {
      context.lambdaParameters.set(
        lambda,
        type.parameters.map((parameter) => inference.instantiate(parameter)),
      );
    }
    if (verdict === 'no') return verdict;
    this.#addThrown(type, () => lambda.fields('body').flatMap((body) => checkedExceptionsOf(context, body)));
    if (isPrimitive(type.returnType, 'void')) {
      // A call that is the body of a void lambda has no target type, so it need not wait for this inference.
      for (const body of lambda.fields('body')) context.enclosedCalls.add(body);
      return verdict;
    }
    return both(
      verdict,
      all(lambdaResults(lambda), (result) => constraints.addArgument(result, type.returnType, true, true)),
    );
  }

  /** JLS 18.2.5. */
  #addThrown(type: FunctionType, thrownBy: () => readonly Type[]): void {
    const { inference, purpose } = this.constraints;
    const open = type.exceptions.filter((exception) => inference.boundsOf(exception));
    if (open.length === 0 || purpose === 'applicability') return;
    const allowed = type.exceptions.filter((exception) => !open.includes(exception));
    this.#thrown.push(() => {
      const escaping = thrownBy().filter((thrown) => !allowed.some((each) => isSubtype(thrown, each) === 'yes'));
      for (const thrown of escaping) for (const variable of open) inference.isSubtype(thrown, variable);
    });
    for (const bounds of open.flatMap((variable) => inference.boundsOf(variable) ?? [])) bounds.isThrown = true;
  }

  #addReference(node: SyntaxNode, type: FunctionType): Verdict {
    const { constraints } = this;
    const { context, inference } = constraints;
    const { array } = referenceOf(context, node);
    if (array) return both(constraints.convert(type.parameters[0] ?? INT, INT, true), this.#addValue(array, type));
    const exact = exactCallable(context, node);
    if (exact) return this.#addExact(node, exact, type);
    const parameters = type.parameters.map((parameter) => inference.instantiate(parameter));
    return this.#addFound(searchReference(context, node, parameters), type);
  }

  #addExact(node: SyntaxNode, callable: Callable, type: FunctionType): Verdict {
    const { constraints } = this;
    const { site } = referenceOf(constraints.context, node).overloads;
    const own = parametersAsMember(callable);
    const hasReceiver = site && type.parameters.length > own.length;
    const wanted = hasReceiver ? [site, ...own] : own;
    const verdict = all(type.parameters, (given, index) =>
      constraints.convert(given, wanted[index] ?? given, !(hasReceiver && index === 0)),
    );
    this.#addThrown(type, () => callable.exceptions.filter((thrown) => isChecked(thrown) !== 'no'));
    return both(verdict, this.#addValue(returnTypeWith(callable, callable.bindings), type));
  }

  #addFound(selection: Selection, type: FunctionType): Verdict {
    if (selection.kind === 'unknown') {
      this.#addThrown(type, () => [unknown(selection.reason)]);
      return this.#addValue(sharedResult(selection), type);
    }
    const { constraints } = this;
    const signature = constraints.addCall(selection);
    this.#addThrown(type, () => signature.exceptions.filter((thrown) => isChecked(thrown) !== 'no'));
    if (isPrimitive(type.returnType, 'void')) return 'yes';
    return constraints.addResult(constraints.resultOf(signature), type.returnType);
  }

  #addValue(value: Type, { returnType }: FunctionType): Verdict {
    return isPrimitive(returnType, 'void') ? 'yes' : this.constraints.convert(capture(value), returnType, true);
  }
}
