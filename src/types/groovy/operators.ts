/** The types of Groovy's operators, most of which call a method of their left operand. */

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
import type { Type } from '../../project/model/model.js';
import { writerOf } from '../../syntax/accesses.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { boxed, promoted, unboxed } from '../algebra/conversions.js';
import { capture, leastUpperBound } from '../algebra/lattice.js';
import type { Context } from '../context.js';
import { childType, classLiteralType } from '../expressions.js';
import { selectOn } from './calls.js';
import { BIG_DECIMAL, BIG_INTEGER, GSTRING } from './expressions.js';
import { resultOfSelection } from './results.js';

const METHODS = new Map(
  Object.entries({ '+': 'plus', '-': 'minus', '*': 'multiply', '/': 'div', '<<': 'leftShift', '>>': 'rightShift' }),
);
const TESTS = ['==', '!=', '===', '!==', '<', '>', '<=', '>=', '&&', '||', '==>', '==~', 'in', '!in'];

export function dynamic(what: string): Type {
  return unknown(`what ${what} gives is decided at run time`);
}

export function commonSupertype(context: Context, types: readonly Type[]): Type {
  const [first] = types;
  if (first && types.every((type) => isIdentical(type, first))) return first;
  return capture(leastUpperBound(types.map((type) => boxed(context, type))));
}

/** What the method behind an operator gives. That of numbers says only Number. */
function methodResult(
  context: Context,
  node: SyntaxNode,
  receiver: Type,
  name: string | undefined,
  args: readonly SyntaxNode[],
): Type | undefined {
  if (!name || receiver.kind === 'null' || supertypeNamed(boxed(context, receiver), 'java.lang.Number'))
    return undefined;
  const selection = selectOn(context, node, boxed(context, receiver), name, args);
  const type = resultOfSelection(context, node, selection, args);
  return type.kind === 'unknown' ? undefined : type;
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

/** For a binary expression, and for the value that a compound assignment computes. */
export function operatorResult(context: Context, node: SyntaxNode, operator: string): Type {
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
  return (
    arithmeticType(context, operator, [left, right]) ??
    methodResult(context, node, left, METHODS.get(operator), node.fields('right')) ??
    dynamic(`the operator ${operator}`)
  );
}

export function unaryType(context: Context, node: SyntaxNode): Type {
  const operator = node.field('operator')?.type ?? '';
  if (operator === '!') return BOOLEAN;
  const operand = childType(context, node, 'operand');
  if (operator === '~' && (isClass(operand, STRING) || isClass(operand, GSTRING)))
    return context.type('java.util.regex.Pattern');
  return arithmeticType(context, operator, [operand]) ? operand : dynamic(`the operator ${operator}`);
}

export function subscriptType(context: Context, node: SyntaxNode): Type {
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
  if (container.kind === 'unknown') return container;
  const isPlain = indexes.length === 1 && !writerOf(node) && !node.child('?[');
  return (isPlain ? methodResult(context, node, container, 'getAt', indexes) : undefined) ?? dynamic('the subscript');
}
