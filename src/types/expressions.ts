import { INTEGER_LITERALS } from '../syntax/kinds.js';
import type { SyntaxNode } from '../syntax/node.js';
import type { Type } from '../project/model/model.js';
import { boxed } from './algebra/conversions.js';
import {
  arrayOf,
  BOOLEAN,
  erasure,
  INT,
  intersection,
  NULL,
  primitive,
  STRING,
  unknown,
  upperBounds,
} from '../project/model/forms.js';
import { functionTypeOf } from './algebra/functional.js';

import { capture } from './algebra/lattice.js';
import { resultOf } from './calls/invocations.js';
import type { Context } from './context.js';
import { expectedTypeOf } from './expected.js';
import { groovyTypeOf } from './groovy/expressions.js';
import { localTypeAt } from './groovy/narrowing.js';
import { declaredParameterTypes } from './java/lambdas.js';
import { binaryType, choiceType, unaryType } from './java/operators.js';

import { isName, isTypeNode, meaningOf } from './scopes/names.js';
import { keywordType } from './scopes/self.js';
import { declaredField, expressionNamedBy, finalFieldValue, isDeclaration, localType } from './scopes/variables.js';

/** The type of what a name stands for, before capture. */
export function declaredTypeOf(context: Context, name: SyntaxNode): Type {
  const meaning = meaningOf(context, name);
  if (meaning.kind === 'local') return localType(context, meaning.declaration);
  if (meaning.kind === 'unknown') return unknown(meaning.reason);
  const isUntyped = meaning.kind === 'field' && meaning.type.kind === 'unknown' && context.isGroovy;
  const value = isUntyped && !meaning.accessor ? finalFieldValue(context, meaning.field) : undefined;
  return value && !value.parent?.parent?.field('type') ? typeOf(context, value) : meaning.type;
}

function typeAtUse(context: Context, name: SyntaxNode): Type {
  const meaning = meaningOf(context, name);
  const isFlowTyped = context.isGroovy && meaning.kind === 'local';
  return isFlowTyped ? localTypeAt(context, meaning.declaration, name) : declaredTypeOf(context, name);
}

function identifierType(context: Context, node: SyntaxNode): Type {
  if (isDeclaration(node)) return declaredField(context, node)?.type ?? localType(context, node);
  if (node.text === 'this' || node.text === 'super') return keywordType(context, node);
  const expression = expressionNamedBy(node);
  if (expression === node) return capture(typeAtUse(context, node));
  return expression ? typeOf(context, expression) : unknown(`"${node.text}" is not an expression here`);
}

export function classLiteralType(context: Context, type: Type): Type {
  return context.type('java.lang.Class', boxed(context, erasure(type)));
}

function createdArray(context: Context, node: SyntaxNode): Type {
  const brackets = node.fields('dimensions').flatMap((part) => part.children.filter((token) => token.type === '['));
  return arrayOf(childType(context, node, 'type'), brackets.length);
}

export function componentOf(array: Type): Type {
  const found = upperBounds(array).find((bound) => bound.kind === 'array' || bound.kind === 'unknown');
  return found?.kind === 'array' ? found.element : (found ?? unknown('the value is not an array'));
}

function functionalType(context: Context, node: SyntaxNode): Type {
  const target = expectedTypeOf(context, node) ?? unknown('the function has no target type');
  const declared = node.type === 'lambda_expression' ? declaredParameterTypes(context, node) : undefined;
  return functionTypeOf(target, declared)?.ground ?? target;
}

function literalType(context: Context, node: SyntaxNode): Type | undefined {
  if (node.is(INTEGER_LITERALS)) return /[lL]$/.test(node.text) ? primitive('long') : INT;
  if (node.type.endsWith('floating_point_literal')) return primitive(/[fF]$/.test(node.text) ? 'float' : 'double');
  if (node.is(['true', 'false', 'instanceof_expression'])) return BOOLEAN;
  if (node.type === 'character_literal') return primitive('char');
  if (node.type === 'string_literal') return context.type(STRING);
  return node.type === 'null_literal' ? NULL : undefined;
}

export function childType(context: Context, node: SyntaxNode, field?: string): Type {
  const child = field ? node.field(field) : node.namedChildren[0];
  return child ? typeOf(context, child) : unknown('the expression is incomplete');
}

/** The rules of Java, which are Groovy's too wherever it has none of its own. */
export function commonTypeOf(context: Context, node: SyntaxNode): Type {
  switch (node.type) {
    case 'identifier':
      return identifierType(context, node);
    case 'field_access':
      return isName(node) ? capture(declaredTypeOf(context, node)) : childType(context, node, 'field');
    case 'this':
    case 'super':
      return keywordType(context, node);
    case 'method_invocation':
    case 'object_creation_expression':
      return resultOf(context, node);
    case 'parenthesized_expression':
    case 'update_expression':
      return childType(context, node);
    case 'assignment_expression':
      return childType(context, node, 'left');
    case 'binary_expression':
      return binaryType(context, node);
    case 'unary_expression':
      return unaryType(context, node);
    case 'ternary_expression':
    case 'switch_expression':
      return choiceType(context, node);
    case 'cast_expression':
      return capture(intersection(node.fields('type').map((type) => typeOf(context, type))));
    case 'array_access':
      return capture(componentOf(childType(context, node, 'array')));
    case 'array_creation_expression':
      return createdArray(context, node);
    case 'array_initializer':
      return expectedTypeOf(context, node) ?? unknown('the initializer has no array type');
    case 'class_literal':
      return classLiteralType(context, childType(context, node));
    case 'lambda_expression':
    case 'method_reference':
      return functionalType(context, node);
    default:
      if (isTypeNode(node)) return writtenTypeOf(context, node);
      return literalType(context, node) ?? unknown(`a ${node.type} is not an expression`);
  }
}

function writtenTypeOf(context: Context, node: SyntaxNode): Type {
  if (node.text !== 'var') return context.scope.resolveType(node);
  const holder = node.parent?.field('declarator') ?? node.parent;
  const declaration = holder?.field('name') ?? holder?.child('identifier');
  return declaration ? localType(context, declaration) : context.scope.resolveType(node);
}

function findType(context: Context, node: SyntaxNode): Type {
  return (context.isGroovy ? groovyTypeOf(context, node) : undefined) ?? commonTypeOf(context, node);
}

const CIRCULAR: Type = { kind: 'unknown', reason: 'the type depends on itself' };

export function typeOf(context: Context, node: SyntaxNode): Type {
  return context.once(findType, node, CIRCULAR);
}
