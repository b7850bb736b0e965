import { unparenthesized } from '../../syntax/expressions.js';
import { INTEGER_LITERALS } from '../../syntax/kinds.js';
import { integerValue } from '../../syntax/literals.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Type } from '../../project/model/model.js';
import { boxed, unboxed } from '../algebra/conversions.js';
import { INT, isIdentical, isPrimitive, primitive, STRING, unknown } from '../../project/model/forms.js';
import type { Context } from '../context.js';
import { childType, classLiteralType, commonTypeOf, declaredTypeOf, typeOf } from '../expressions.js';
import { branchesOf } from '../java/operators.js';
import { isName, isTypeNode, meaningOf } from '../scopes/names.js';
import { isInStaticCode } from '../scopes/self.js';
import { expressionNamedBy } from '../scopes/variables.js';
import { commonSupertype, dynamic, operatorResult, subscriptType, unaryType } from './operators.js';
import { spreadResult } from './properties.js';
import { callResult, isUsedAtOnce } from './results.js';

export const GSTRING = 'groovy.lang.GString';
export const CLOSURE = 'groovy.lang.Closure';
export const BIG_DECIMAL = 'java.math.BigDecimal';
export const BIG_INTEGER = 'java.math.BigInteger';

/** Without a suffix, an integer has the smallest of int, long and BigInteger that holds it. */
function integerType(context: Context, node: SyntaxNode): Type {
  const suffix = /[lLiIgG]$/.exec(node.text)?.[0].toLowerCase();
  const value =
    (integerValue(node) ?? 0) -
    Number(node.parent?.field('operator')?.type === '-' && node.parent.is('unary_expression'));
  if (suffix === 'i' || (!suffix && value < 2 ** 31)) return INT;
  return suffix === 'l' || (!suffix && value < 2 ** 63) ? primitive('long') : context.type(BIG_INTEGER);
}

function decimalType(context: Context, { text }: SyntaxNode): Type {
  if (/[fF]$/.test(text)) return primitive('float');
  return /[dD]$|^0[xX]/.test(text) ? primitive('double') : context.type(BIG_DECIMAL);
}

/**
 * A literal's element type counts only where it is used directly, since later code may add anything to a list or map.
 */
function elementsOf(context: Context, literal: SyntaxNode, elements: readonly (SyntaxNode | null)[]): Type {
  const types = isUsedAtOnce(literal) ? elements.flatMap((element) => (element ? [typeOf(context, element)] : [])) : [];
  const common = types.length > 0 && types.length === elements.length ? commonSupertype(context, types) : undefined;
  return common && common.kind !== 'null'
    ? boxed(context, common)
    : unknown('the element type of this literal is not known');
}

/** `?.` may give null, and `*.` gives a list. */
function navigatedType(context: Context, node: SyntaxNode): Type {
  const operator = node.field('operator')?.type ?? '.';
  const type = node.type === 'method_invocation' ? callResult(context, node) : commonTypeOf(context, node);
  if (operator.startsWith('*')) return spreadResult(context, type);
  return operator.startsWith('?') && !isPrimitive(type, 'void') ? boxed(context, type) : type;
}

/** Where it is not a qualifier, the name of a class is its Class object, and so is `this` in static code. */
function classValueType(context: Context, node: SyntaxNode): Type | undefined {
  const { parent } = node;
  if (!parent || parent.field('object') === node) return undefined;
  if (node.type === 'this' && parent.type !== 'field_access' && isInStaticCode(node)) {
    return context.type('java.lang.Class', { kind: 'wildcard' });
  }
  if (isTypeNode(node)) {
    const isValue = parent.is([
      'argument_list',
      'array_literal',
      'binary_expression',
      'variable_declarator',
      'array_access',
    ]);
    return isValue ? classLiteralType(context, context.scope.resolveType(node)) : undefined;
  }
  const isExpression = node.type === 'identifier' ? expressionNamedBy(node) === node : isName(node);
  const meaning = isExpression && !/^(this|super)$/.test(node.text) ? meaningOf(context, node) : undefined;
  return meaning?.kind === 'type' ? classLiteralType(context, meaning.type) : undefined;
}

/** The type of an expression for which Groovy has a rule of its own. */
export function groovyTypeOf(context: Context, node: SyntaxNode): Type | undefined {
  if (node.is(INTEGER_LITERALS)) return integerType(context, node);
  if (node.type.endsWith('floating_point_literal')) return decimalType(context, node);
  switch (node.type) {
    case 'string_literal':
      return context.type(node.child('string_interpolation') ? GSTRING : STRING);
    case 'closure':
    case 'lambda_expression':
    case 'method_reference':
      return context.type(CLOSURE);
    case 'array_literal':
      return context.type('java.util.ArrayList', elementsOf(context, node, node.namedChildren));
    case 'map_literal': {
      const values = node.namedChildren.map((item) => (item.field('key')?.type === '*' ? null : item.field('value')));
      return context.type('java.util.LinkedHashMap', dynamic('a key'), elementsOf(context, node, values));
    }
    case 'range_expression': {
      const isOfIntegers = ['start', 'end'].every((end) => isPrimitive(unboxed(childType(context, node, end)), 'int'));
      return context.type('java.util.List', isOfIntegers ? boxed(context, INT) : dynamic('the range'));
    }
    case 'binary_expression':
      return operatorResult(context, node, node.field('operator')?.type ?? '');
    case 'unary_expression':
      return unaryType(context, node);
    case 'ternary_expression':
      return commonSupertype(
        context,
        branchesOf(node).map((branch) => typeOf(context, branch)),
      );
    case 'switch_expression':
      return dynamic('a switch');
    case 'assignment_expression':
      return node.field('operator')?.type === '=' ? assignedValueType(context, node) : updatedType(context, node);
    case 'update_expression':
      return updatedType(context, node);
    case 'array_access':
      return subscriptType(context, node);
    case 'method_invocation':
      return navigatedType(context, node);
    case 'field_access':
      return classValueType(context, node) ?? navigatedType(context, node);
    default:
      return classValueType(context, node);
  }
}

/** After `x += y` or `x++`, a local may have another type than it had just before. */
function updatedType(context: Context, update: SyntaxNode): Type | undefined {
  const target = unparenthesized(update.namedChildren[0] ?? update);
  return target.type === 'identifier' ? declaredTypeOf(context, target) : undefined;
}

/** The value of an assignment: converted to a variable's type, but unchanged by a setter or a subscript. */
function assignedValueType(context: Context, assignment: SyntaxNode): Type {
  const left = unparenthesized(assignment.field('left') ?? assignment);
  const [target, value] = [typeOf(context, left), childType(context, assignment, 'right')];
  const isLocal = left.type === 'identifier' && meaningOf(context, left).kind === 'local';
  return isLocal || isIdentical(target, value) ? target : dynamic('the assignment');
}
