import { unparenthesized } from '../../syntax/expressions.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { PrimitiveType, Type } from '../../project/model/model.js';
import { boxed, promoted, unboxed } from '../algebra/conversions.js';
import { BOOLEAN, isClass, isIdentical, isPrimitive, STRING, unknown } from '../../project/model/forms.js';
import { capture, leastUpperBound } from '../algebra/lattice.js';
import { widensTo } from '../algebra/subtyping.js';
import { isPoly } from '../calls/invocations.js';
import type { Context } from '../context.js';
import { childType, typeOf } from '../expressions.js';
import { switchResults } from '../../syntax/control-flow.js';
import { isConstantOf } from './constants.js';

const COMPARISONS = ['==', '!=', '<', '>', '<=', '>=', '&&', '||'];
const SHIFTS = ['<<', '>>', '>>>'];

function promote(operands: readonly Type[]): Type {
  const values = operands.flatMap((type) => unboxed(type) ?? []);
  if (values.length === operands.length) return promoted(values);
  return operands.find((type) => type.kind === 'unknown') ?? unknown('an operand is not a number');
}

export function binaryType(context: Context, node: SyntaxNode): Type {
  const operator = node.field('operator')?.type ?? '';
  if (COMPARISONS.includes(operator)) return BOOLEAN;
  if (SHIFTS.includes(operator)) return promote([childType(context, node, 'left')]);
  // The right operand comes first: a String there decides a long concatenation without typing the rest.
  const right = childType(context, node, 'right');
  if (operator === '+' && isClass(right, STRING)) return right;
  const left = childType(context, node, 'left');
  const isText = (type: Type): boolean => type.kind !== 'unknown' && !unboxed(type);
  if (operator === '+' && (isText(left) || isText(right))) return context.type(STRING);
  return [left, right].some((type) => isPrimitive(unboxed(type), 'boolean')) ? BOOLEAN : promote([left, right]);
}

export function unaryType(context: Context, node: SyntaxNode): Type {
  return node.field('operator')?.type === '!' ? BOOLEAN : promote([childType(context, node, 'operand')]);
}

export function branchesOf(choice: SyntaxNode): SyntaxNode[] {
  if (choice.type === 'switch_expression') return switchResults(choice);
  return [...choice.fields('consequence'), ...choice.fields('alternative')];
}

function findIsPrimitive(context: Context, expression: SyntaxNode): boolean {
  const node = unparenthesized(expression);
  if (node.type === 'ternary_expression') {
    return branchesOf(node).every((branch) => context.once(findIsPrimitive, branch, false));
  }
  if (node.is(['lambda_expression', 'method_reference', 'switch_expression']) || isPoly(context, node)) return false;
  const type = typeOf(context, node);
  return type.kind === 'null' || (type.kind !== 'variable' && unboxed(type) !== undefined);
}

/** JLS 15.25: whether an expression takes its type from its context, and hands that context on to its branches. */
export function isPolyChoice(context: Context, node: SyntaxNode): boolean {
  if (node.type !== 'ternary_expression') return node.type === 'switch_expression';
  return !context.once(findIsPrimitive, node, false);
}

/** JLS 5.6: in a numeric choice, an int constant that fits takes the narrower type of the other branches. */
function numericChoice(context: Context, branches: readonly SyntaxNode[], values: readonly PrimitiveType[]): Type {
  const others = values.filter((value) => value.name !== 'int');
  const narrow = others.find((value) => others.every((other) => widensTo(other.name, value.name)));
  if (!narrow || !widensTo(narrow.name, 'int')) return promoted(values);
  const fits = branches
    .filter((_, index) => values[index]?.name === 'int')
    .map((branch) => isConstantOf(context, branch, narrow));
  if (fits.includes('no')) return promoted(values);
  return fits.includes('unknown') ? unknown('the type depends on the value of a constant in another file') : narrow;
}

/** For a conditional or a switch. With references, it is the least upper bound of the branches, whatever the target. */
export function choiceType(context: Context, node: SyntaxNode): Type {
  const branches = branchesOf(node);
  const types = branches.map((branch) => typeOf(context, branch));
  const [first] = types;
  if (!first) return unknown('the switch gives no value');
  if (types.every((type) => isIdentical(type, first))) return first;
  const values = types.flatMap((type) => unboxed(type) ?? []);
  const booleans = values.filter((value) => value.name === 'boolean').length;
  if (booleans === types.length) return BOOLEAN;
  if (booleans === 0 && values.length === types.length) return numericChoice(context, branches, values);
  return capture(leastUpperBound(types.map((type) => boxed(context, type))));
}
