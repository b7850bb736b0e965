import type { SyntaxNode } from '../../syntax/node.js';
import type { Type, Verdict } from '../../project/model/model.js';
import { isPrimitive, substitute } from '../../project/model/forms.js';
import { functionTypeOf } from '../algebra/functional.js';
import { supertypeNamed } from '../../project/model/hierarchy.js';
import { Inference } from '../algebra/inference.js';
import { all, both, verdict } from '../algebra/verdict.js';
import { type Choice, isType, parameterAt, parametersAsMember } from '../calls/callables.js';
import type { Context } from '../context.js';
import { lambdaResults } from '../../syntax/control-flow.js';
import { leavesOf, standaloneTypeOf } from './constraints.js';
import { declaredParameterTypes } from './lambdas.js';
import { exactCallable } from './references.js';

function areRelated(first: Type, second: Type): boolean {
  if (first.kind !== 'class' || second.kind !== 'class') return true;
  return !!supertypeNamed(first, second.name) || !!supertypeNamed(second, first.name);
}

/** What an explicitly typed lambda or an exact method reference gives; undefined for any other expression. */
function resultsOf(context: Context, node: SyntaxNode): (SyntaxNode | Type)[] | undefined {
  if (node.type === 'method_reference') {
    const callable = exactCallable(context, node);
    return callable && [callable.returnType];
  }
  if (node.type !== 'lambda_expression' || !declaredParameterTypes(context, node)) return undefined;
  return lambdaResults(node).flatMap((result) => leavesOf(context, result));
}

/** JLS 15.12.2.5: whether `first` is the better type for an argument. */
function isBetterFor(
  context: Context,
  inference: Inference,
  node: SyntaxNode | undefined,
  first: Type,
  second: Type,
): Verdict {
  const results = node && !areRelated(first, second) ? resultsOf(context, node) : undefined;
  const [one, other] = results ? [functionTypeOf(first), functionTypeOf(second)] : [];
  if (!results || !one || !other) return inference.isSubtype(first, second);
  const sameParameters = all(one.parameters, (type, index) => inference.isSame(type, other.parameters[index] ?? type));
  if (isPrimitive(other.returnType, 'void')) return sameParameters;
  if (isPrimitive(one.returnType, 'void')) return 'no';
  const wantsPrimitive = one.returnType.kind === 'primitive';
  const isBetterResult = (result: SyntaxNode | Type): Verdict => {
    if (wantsPrimitive === (other.returnType.kind === 'primitive')) {
      return isBetterFor(context, inference, isType(result) ? undefined : result, one.returnType, other.returnType);
    }
    const type = standaloneTypeOf(context, result);
    return type?.kind === 'unknown' ? 'unknown' : verdict((type?.kind === 'primitive') === wantsPrimitive);
  };
  return both(sameParameters, all(results.length > 0 ? results : [one.returnType], isBetterResult));
}

/** JLS 15.12.2.5 and 18.5.4, for two candidates that are applicable in the same phase. */
export function isMoreSpecific(context: Context, first: Choice, second: Choice): Verdict {
  const inference = new Inference(context);
  const bindings = inference.declare(second.callable.variables, second.callable.bindings);
  const own = parametersAsMember(first.callable);
  const others = second.callable.parameters.map((type) => substitute(type, bindings));
  const isVariable = first.arity === 'variable';
  const count = Math.max(first.arguments.length, own.length, others.length);
  return all(Array.from({ length: count }), (_, index) => {
    const argument = first.arguments[index];
    const nodes = argument && !isType(argument) ? leavesOf(context, argument) : [undefined];
    const [one, other] = [parameterAt(own, index, isVariable), parameterAt(others, index, isVariable)];
    return all(nodes, (node) => isBetterFor(context, inference, node, one, other));
  });
}
