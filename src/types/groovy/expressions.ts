import { unparenthesized } from '../../syntax/expressions.js';
import { INTEGER_LITERALS } from '../../syntax/kinds.js';
import { integerValue } from '../../syntax/literals.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Type } from '../../project/model/model.js';
import { boxed, promoted, unboxed } from '../algebra/conversions.js';
import {
  arrayOf,
  BOOLEAN,
  INT,
  isClass,
  isIdentical,
  isPrimitive,
  primitive,
  STRING,
  unknown,
} from '../../project/model/forms.js';
import { supertypeNamed } from '../../project/model/hierarchy.js';
import { capture, leastUpperBound } from '../algebra/lattice.js';
import type { Context } from '../context.js';
import { childType, classLiteralType, commonTypeOf, typeOf } from '../expressions.js';
import { branchesOf } from '../java/operators.js';
import { isName, isTypeNode, meaningOf } from '../scopes/names.js';
import { expressionNamedBy } from '../scopes/variables.js';
import { spreadResult } from './properties.js';

export const GSTRING = 'groovy.lang.GString';
export const CLOSURE = 'groovy.lang.Closure';
export const BIG_DECIMAL = 'java.math.BigDecimal';
export const BIG_INTEGER = 'java.math.BigInteger';
const TESTS = ['==', '!=', '===', '!==', '<', '>', '<=', '>=', '&&', '||', '==>', '==~', 'in', '!in'];

function dynamic(what: string): Type {
  return unknown(`what ${what} gives is decided at run time`);
}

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

function commonSupertype(context: Context, types: readonly Type[]): Type {
  const [first] = types;
  if (first && types.every((type) => isIdentical(type, first))) return first;
  return capture(leastUpperBound(types.map((type) => boxed(context, type))));
}

/**
 * A literal's element type counts only where it is used directly, since later code may add anything to a list or map.
 */
function elementsOf(context: Context, literal: SyntaxNode, elements: readonly (SyntaxNode | null)[]): Type {
  const { parent } = literal;
  const isUsedAtOnce = parent?.type === 'enhanced_for_statement' || parent?.field('object') === literal;
  const types = isUsedAtOnce ? elements.flatMap((element) => (element ? [typeOf(context, element)] : [])) : [];
  const common = types.length > 0 && types.length === elements.length ? commonSupertype(context, types) : undefined;
  return common && common.kind !== 'null' ? boxed(context, common) : unknown('a literal may come to hold anything');
}

function arithmeticType(context: Context, operator: string, operands: readonly Type[]): Type | undefined {
  const values = operands
    .flatMap((type) => unboxed(type) ?? [])
    .filter(({ name }) => name !== 'boolean' && name !== 'char');
  const bigs = operands.filter((type) => isClass(type, BIG_DECIMAL) || isClass(type, BIG_INTEGER));
  if (values.length + bigs.length < operands.length || operator === '**') return undefined;
  if (/^(<<|>>>?)$/.test(operator)) return bigs[0] === operands[0] ? operands[0] : promoted(values.slice(0, 1));
  if (values.some(({ name }) => name === 'float' || name === 'double')) {
    // BigDecimal has a remainder method of its own, which Groovy 5 calls and earlier versions do not.
    return operator === '%' && bigs.length > 0 ? undefined : primitive('double');
  }
  if (operator === '/' || bigs.some((type) => isClass(type, BIG_DECIMAL))) return context.type(BIG_DECIMAL);
  return bigs[0] ?? promoted(values);
}

function binaryType(context: Context, node: SyntaxNode): Type {
  const operator = node.field('operator')?.type ?? '';
  if (TESTS.includes(operator)) return BOOLEAN;
  if (operator === '<=>') return INT;
  if (operator === '=~') return context.type('java.util.regex.Matcher');
  const left = childType(context, node, 'left');
  if (left.kind === 'unknown' || (isClass(left, STRING) && /^[-+*]$/.test(operator))) return left;
  if (operator === '<<' && left.kind === 'class' && left.info?.origin === 'jdk') {
    if (supertypeNamed(left, 'java.util.Collection') ?? supertypeNamed(left, 'java.lang.StringBuilder')) return left;
  }
  const right = childType(context, node, 'right');
  if (operator === '?:') return commonSupertype(context, [left, right]);
  if (/^[&|^]$/.test(operator) && [left, right].every((type) => isPrimitive(unboxed(type), 'boolean'))) return BOOLEAN;
  return arithmeticType(context, operator, [left, right]) ?? dynamic(`the operator ${operator}`);
}

function unaryType(context: Context, node: SyntaxNode): Type {
  const operator = node.field('operator')?.type ?? '';
  if (operator === '!') return BOOLEAN;
  const operand = childType(context, node, 'operand');
  if (operator === '~' && (isClass(operand, STRING) || isClass(operand, GSTRING)))
    return context.type('java.util.regex.Pattern');
  return arithmeticType(context, operator, [operand]) ? operand : dynamic(`the operator ${operator}`);
}

function subscriptType(context: Context, node: SyntaxNode): Type {
  const [container, indexes] = [childType(context, node, 'array'), node.fields('index')];
  if (indexes.length === 0) {
    const [element] = supertypeNamed(container, 'java.lang.Class')?.arguments ?? [];
    return element ? classLiteralType(context, arrayOf(element)) : dynamic('the subscript');
  }
  const value = supertypeNamed(container, 'java.util.Map')?.arguments[1];
  if (value && indexes.length === 1) return value;
  const isPosition = indexes.length === 1 && isPrimitive(unboxed(childType(context, node, 'index')), 'int');
  const element =
    container.kind === 'array' ? container.element : supertypeNamed(container, 'java.util.List')?.arguments[0];
  if (isPosition && isClass(container, STRING)) return container;
  if (isPosition && element) return capture(node.child('?[') ? boxed(context, element) : element);
  return container.kind === 'unknown' ? container : dynamic('the subscript');
}

/** `?.` may give null, and `*.` gives a list. */
function navigatedType(context: Context, node: SyntaxNode): Type {
  const operator = node.field('operator')?.type ?? '.';
  const type = commonTypeOf(context, node);
  if (operator.startsWith('*')) return spreadResult(context, type);
  return operator.startsWith('?') && !isPrimitive(type, 'void') ? boxed(context, type) : type;
}

/** Where it is not a qualifier, the name of a class is its Class object. */
function classValueType(context: Context, node: SyntaxNode): Type | undefined {
  const { parent } = node;
  if (!parent || parent.field('object') === node) return undefined;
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
      return binaryType(context, node);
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
      return node.field('operator')?.type === '=' ? assignedValueType(context, node) : undefined;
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

/** The value of an assignment: converted to a variable's type, but unchanged by a setter or a subscript. */
function assignedValueType(context: Context, assignment: SyntaxNode): Type {
  const left = unparenthesized(assignment.field('left') ?? assignment);
  const [target, value] = [typeOf(context, left), childType(context, assignment, 'right')];
  const isLocal = left.type === 'identifier' && meaningOf(context, left).kind === 'local';
  return isLocal || isIdentical(target, value) ? target : dynamic('the assignment');
}
