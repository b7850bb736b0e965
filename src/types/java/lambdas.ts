import { parametersOf } from '../../syntax/declarations.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Type } from '../../project/model/model.js';
import { isPrimitive, unknown } from '../../project/model/forms.js';
import { type FunctionType, functionTypeOf } from '../algebra/functional.js';
import { gapAbove } from '../../project/model/hierarchy.js';
import type { Context } from '../context.js';
import { expectedTypeOf } from '../expected.js';
import { boundariesAt } from '../scopes/environment.js';
import { canCompleteNormally, statementsIn } from '../../syntax/control-flow.js';
import { writtenType } from '../scopes/variables.js';

export const STATEMENT_EXPRESSIONS = [
  'method_invocation',
  'object_creation_expression',
  'assignment_expression',
  'update_expression',
];

/** The parameter types of an explicitly typed lambda, which one without parameters is; undefined for any other. */
export function declaredParameterTypes(context: Context, lambda: SyntaxNode): Type[] | undefined {
  const parameters = parametersOf(lambda);
  const types = parameters.flatMap(({ nameNode, typeNode }) => (typeNode && writtenType(context, nameNode)) ?? []);
  return types.length === parameters.length ? types : undefined;
}

function arityOf(lambda: SyntaxNode): number {
  const list = lambda.field('parameters');
  return list?.is(['inferred_parameters', 'formal_parameters']) ? list.namedChildren.length : 1;
}

function findShape(_: Context, lambda: SyntaxNode): { readonly isVoid: boolean; readonly isValue: boolean } {
  const body = lambda.field('body');
  if (body?.type !== 'block') return { isVoid: body?.is(STATEMENT_EXPRESSIONS) ?? false, isValue: true };
  const values = statementsIn(body, 'return_statement').map((statement) => statement.namedChildren.length > 0);
  const isValue = values.length > 0 ? !values.includes(false) : !canCompleteNormally(body);
  return { isVoid: !values.includes(true), isValue };
}

/** JLS 15.12.2.1: the number of parameters, and whether there is a result. */
export function hasShapeOf(context: Context, lambda: SyntaxNode, type: FunctionType): boolean {
  const { isVoid, isValue } = context.once(findShape, lambda, { isVoid: true, isValue: true });
  return arityOf(lambda) === type.parameters.length && (isPrimitive(type.returnType, 'void') ? isVoid : isValue);
}

function findParameterTypes(context: Context, lambda: SyntaxNode): readonly Type[] {
  const target = expectedTypeOf(context, lambda) ?? unknown('the lambda has no target type');
  const inferred = context.lambdaParameters.get(lambda) ?? functionTypeOf(target)?.parameters;
  const missing = gapAbove(target) ?? unknown('the target of the lambda is no functional interface');
  return Array.from({ length: arityOf(lambda) }, (_, index) => inferred?.[index] ?? missing);
}

export function lambdaParameterTypes(context: Context, lambda: SyntaxNode): readonly Type[] {
  return context.lambdaParameters.get(lambda) ?? context.once(findParameterTypes, lambda, []);
}

/**
 * Infers the calls that take the lambdas around a node, outermost first. That inference looks into the lambdas' bodies,
 * so a question that started inside one would otherwise depend on itself.
 */
export function settleLambdasAround(context: Context, node: SyntaxNode): void {
  if (context.isGroovy) return;
  const lambdas = [...boundariesAt(context, node)].flatMap((frame) => (frame.kind === 'function' ? [frame.node] : []));
  for (const lambda of lambdas.reverse()) {
    if (!context.lambdaParameters.has(lambda) && !declaredParameterTypes(context, lambda)) {
      context.lambdaParameters.set(lambda, lambdaParameterTypes(context, lambda));
    }
  }
}
