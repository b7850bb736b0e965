import { arrayOf, intersection, isPrimitive, unknown } from '../project/model/forms.js';
import { gapAbove } from '../project/model/hierarchy.js';
import type { Type } from '../project/model/model.js';
import { argumentsOf } from '../syntax/calls.js';
import { unparenthesized, withParentheses } from '../syntax/expressions.js';
import { FUNCTIONS } from '../syntax/kinds.js';
import type { SyntaxNode } from '../syntax/node.js';
import { resultOwnerOf } from '../syntax/results.js';
import { functionTypeOf } from './algebra/functional.js';
import { parameterTypeFor } from './calls/invocations.js';
import type { Context } from './context.js';
import { componentOf, declaredTypeOf, typeOf } from './expressions.js';
import { declaredParameterTypes } from './java/lambdas.js';
import { isName, meaningOf } from './scopes/names.js';
import { declaredField, writtenType } from './scopes/variables.js';

function resultTypeOf(context: Context, owner: SyntaxNode | null): Type | undefined {
  if (!owner) return undefined;
  if (owner.type === 'method_declaration') {
    return owner.field('type') ? context.scope.methodOf(owner)?.returnType : undefined;
  }
  if (owner.type !== 'lambda_expression' || context.isGroovy) return undefined;
  const target = expectedTypeOf(context, owner) ?? unknown('the lambda has no target type');
  const result = functionTypeOf(target, declaredParameterTypes(context, owner))?.returnType;
  if (!result) return gapAbove(target) ?? unknown('the target of the lambda is no functional interface');
  return isPrimitive(result, 'void') ? undefined : result;
}

function initializedType(context: Context, declarator: SyntaxNode): Type | undefined {
  const name = declarator.field('name');
  if (name?.type !== 'identifier') return undefined;
  const written = writtenType(context, name);
  return written && (declaredField(context, name)?.type ?? written);
}

function assignedType(context: Context, assignment: SyntaxNode): Type | undefined {
  const left = assignment.field('left');
  if (!left || assignment.field('operator')?.type !== '=') return undefined;
  const target = unparenthesized(left);
  const meaning = context.isGroovy && isName(target) ? meaningOf(context, target) : undefined;
  if (
    meaning?.kind === 'local' &&
    (meaning.declaration.type === 'closure' || !writtenType(context, meaning.declaration))
  ) {
    return unknown(`"${target.text}" has no declared type`);
  }
  if (isName(target)) return declaredTypeOf(context, target);
  const array = target.type === 'array_access' && !context.isGroovy ? target.field('array') : null;
  return array ? componentOf(typeOf(context, array)) : typeOf(context, target);
}

/** A statement without `return` may give its value to a switch, or in Groovy to its method. */
function implicitResultType(context: Context, owner: SyntaxNode | undefined): Type | undefined {
  if (owner?.type === 'switch_expression') return expectedTypeOf(context, owner);
  return owner?.type === 'method_declaration' ? resultTypeOf(context, owner) : undefined;
}

function argumentType(context: Context, call: SyntaxNode | null, argument: SyntaxNode): Type | undefined {
  const index = call ? argumentsOf(call).indexOf(argument) : -1;
  return call && index >= 0 ? parameterTypeFor(context, call, argument) : undefined;
}

function findExpectedType(context: Context, node: SyntaxNode): Type | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  switch (parent.type) {
    case 'parenthesized_expression':
      return withParentheses(node) === node ? undefined : expectedTypeOf(context, parent);
    case 'variable_declarator':
    case 'resource':
    case 'formal_parameter':
      return node === parent.field('value') ? initializedType(context, parent) : undefined;
    case 'assignment_expression':
      return node === parent.field('right') ? assignedType(context, parent) : undefined;
    case 'return_statement':
      return resultTypeOf(context, parent.closest(FUNCTIONS));
    case 'lambda_expression':
      return node === parent.field('body') ? resultTypeOf(context, parent) : undefined;
    case 'argument_list':
      return argumentType(context, parent.parent, node);
    case 'method_invocation':
      return node.type === 'closure' ? argumentType(context, parent, node) : undefined;
    case 'ternary_expression':
      return node === parent.field('condition') ? undefined : expectedTypeOf(context, parent);
    case 'expression_statement':
    case 'yield_statement':
      return implicitResultType(context, resultOwnerOf(parent));
    case 'cast_expression':
      if (node !== parent.field('value')) return undefined;
      return intersection(parent.fields('type').map((type) => typeOf(context, type)));
    case 'array_initializer':
      return componentOf(expectedTypeOf(context, parent) ?? arrayOf(unknown('the initializer has no array type')));
    case 'array_creation_expression':
      return node.type === 'array_initializer' ? typeOf(context, parent) : undefined;
    default:
      return undefined;
  }
}

export function expectedTypeOf(context: Context, node: SyntaxNode): Type | undefined {
  return context.once(findExpectedType, node, unknown('the target type depends on itself'));
}

function findIsCast(context: Context, node: SyntaxNode): boolean {
  const { parent } = node;
  if (parent?.is(['parenthesized_expression', 'ternary_expression'])) return context.once(findIsCast, parent, false);
  return parent?.type === 'cast_expression';
}

/** JLS 15.12: a cast is a target for a lambda, but not for a generic method. */
export function inferenceTargetOf(context: Context, call: SyntaxNode): Type | undefined {
  return context.once(findIsCast, call, false) ? undefined : expectedTypeOf(context, call);
}
