import { INTEGER_LITERALS } from '../../syntax/kinds.js';
import { integerValue } from '../../syntax/literals.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { PrimitiveType, Verdict } from '../../project/model/model.js';
import { verdict } from '../algebra/verdict.js';
import type { Context } from '../context.js';
import { typeOf } from '../expressions.js';
import { isName, meaningOf } from '../scopes/names.js';
import { finalFieldValue, isDeclaredFinal } from '../scopes/variables.js';

/** The value of an integral constant expression (JLS 15.29), or whether the expression is one at all. */
type Constant = number | 'no' | 'unknown';

const RANGES: Readonly<Record<string, readonly [number, number]>> = {
  byte: [-0x80, 0x7f],
  short: [-0x8000, 0x7fff],
  char: [0, 0xffff],
  int: [-0x80000000, 0x7fffffff],
};

const OPERATIONS: Readonly<Record<string, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => Math.imul(left, right),
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '>>>': (left, right) => left >>> right,
};

function valueOfName(context: Context, name: SyntaxNode): Constant {
  const meaning = meaningOf(context, name);
  if (meaning.kind === 'local') {
    const { declaration } = meaning;
    const isInitialized = declaration.parent?.type === 'variable_declarator' && isDeclaredFinal(declaration);
    return isInitialized ? constantOf(context, declaration.parent?.field('value')) : 'no';
  }
  if (meaning.kind !== 'field') return meaning.kind === 'unknown' ? 'unknown' : 'no';
  const { field } = meaning;
  const qualifier = name.field('object');
  if (!field.modifiers.has('final') || field.type.kind !== 'primitive') return 'no';
  if (qualifier && (!isName(qualifier) || meaningOf(context, qualifier).kind !== 'type')) return 'no';
  return field.place?.path === context.scope.path ? constantOf(context, finalFieldValue(context, field)) : 'unknown';
}

function wrapped(context: Context, node: SyntaxNode, value: number): Constant {
  const type = typeOf(context, node);
  const range = type.kind === 'primitive' ? RANGES[type.name] : undefined;
  if (!range) return type.kind === 'class' ? 'no' : 'unknown';
  const [least, size] = [range[0], range[1] - range[0] + 1];
  return Number.isFinite(value) ? ((((Math.trunc(value) - least) % size) + size) % size) + least : 'no';
}

function evaluate(context: Context, node: SyntaxNode, operands: readonly (SyntaxNode | null)[]): Constant {
  const values = operands.map((operand) => constantOf(context, operand));
  if (values.includes('no')) return 'no';
  const [first, second] = values;
  const operator = node.field('operator')?.type ?? '+';
  if (typeof first !== 'number' || values.includes('unknown') || node.type === 'ternary_expression') return 'unknown';
  if (typeof second !== 'number') return wrapped(context, node, { '-': -first, '~': ~first }[operator] ?? first);
  const operation = OPERATIONS[operator];
  return operation ? wrapped(context, node, operation(first, second)) : 'unknown';
}

function findConstant(context: Context, node: SyntaxNode): Constant {
  if (node.is(INTEGER_LITERALS)) return wrapped(context, node, integerValue(node) ?? NaN);
  if (node.type === 'character_literal') return node.text.length === 3 ? node.text.charCodeAt(1) : 'unknown';
  if (isName(node)) return valueOfName(context, node);
  if (node.type === 'cast_expression') return evaluate(context, node, [node.field('value')]);
  if (node.is(['parenthesized_expression', 'unary_expression', 'binary_expression', 'ternary_expression'])) {
    return evaluate(context, node, node.namedChildren);
  }
  return /^(true|false|string_literal|.*floating_point_literal)$/.test(node.type) ? 'unknown' : 'no';
}

export function constantOf(context: Context, node: SyntaxNode | null | undefined): Constant {
  return node ? context.once(findConstant, node, 'no') : 'no';
}

/** JLS 5.2: whether an expression is a constant whose value a `byte`, `short` or `char` can hold. */
export function isConstantOf(context: Context, node: SyntaxNode, type: PrimitiveType): Verdict {
  const range = RANGES[type.name];
  const value = range ? constantOf(context, node) : 'no';
  return typeof value === 'number' ? verdict(!!range && range[0] <= value && value <= range[1]) : value;
}
