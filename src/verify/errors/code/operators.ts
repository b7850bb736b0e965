import { BOOLEAN, INT, isClass, isObject, isPrimitive, STRING, upperBounds } from '../../../project/model/forms.js';
import type { Type } from '../../../project/model/model.js';
import { unparenthesized } from '../../../syntax/expressions.js';
import { ANNOTATIONS } from '../../../syntax/kinds.js';
import { integerValue } from '../../../syntax/literals.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { unboxed } from '../../../types/algebra/conversions.js';
import { isSubtype, widensTo } from '../../../types/algebra/subtyping.js';
import type { Context } from '../../../types/context.js';
import { childType, typeOf } from '../../../types/expressions.js';
import { isPolyChoice } from '../../../types/java/operators.js';
import type { Checker, Checks } from '../checker.js';
import { areDisjoint, isCastable } from '../rules/casting.js';
import { checkAssignable, FUNCTION_EXPRESSIONS, whyUnknown } from '../rules/compatibility.js';
import { tooNew } from '../rules/missing-names.js';
import { writtenBy } from '../rules/surroundings.js';
import { distinctNames, quoted, shortName } from '../wording.js';

function isBoolean(type: Type): boolean {
  return isPrimitive(unboxed(type), 'boolean');
}

function isNumeric(type: Type): boolean {
  return !!unboxed(type) && !isBoolean(type);
}

function isIntegral(type: Type): boolean {
  return widensTo(unboxed(type)?.name ?? 'void', 'long');
}

function isString(type: Type): boolean {
  return upperBounds(type).some((bound) => isClass(bound, STRING));
}

/** JLS 15.21. */
function areComparable(left: Type, right: Type): boolean {
  if (left.kind !== 'primitive' && right.kind !== 'primitive') return !areDisjoint(left, right);
  return !!unboxed(left) && !!unboxed(right) && isBoolean(left) === isBoolean(right);
}

/** JLS 15.17 to 15.24. */
function takesOperands(operator: string, left: Type, right: Type): boolean {
  const bothAre = (test: (type: Type) => boolean): boolean => test(left) && test(right);
  if (isPrimitive(left, 'void') || isPrimitive(right, 'void')) return false;
  if (operator === '+') return isString(left) || isString(right) || bothAre(isNumeric);
  if (operator === '==' || operator === '!=') return areComparable(left, right);
  if (operator === '&&' || operator === '||') return bothAre(isBoolean);
  if (/^[&|^]$/.test(operator)) return bothAre(isBoolean) || bothAre(isIntegral);
  return bothAre(/^(<<|>>>?)$/.test(operator) ? isIntegral : isNumeric);
}

/** The types of operands, if all are known. Otherwise the operation is noted as unchecked. */
function knownTypes(checker: Checker, node: SyntaxNode, ...operands: (SyntaxNode | null | undefined)[]): Type[] {
  const types = operands.flatMap((operand) => (operand ? typeOf(checker.context, operand) : []));
  const reason = whyUnknown(...types);
  if (reason) checker.unchecked(node, reason);
  return reason ? [] : types;
}

function checkBinary(checker: Checker, node: SyntaxNode): void {
  const written = node.field('operator')?.type ?? '';
  if (written === '=') return;
  const isCompound = node.type === 'assignment_expression';
  const [left, right] = knownTypes(checker, node, node.field('left'), node.field('right'));
  if (!left || !right) return;
  const { context } = checker;
  const takes = takesOperands(isCompound ? written.slice(0, -1) : written, left, right);
  if (takes && (!isCompound || isCastable(context, compoundResult(context, written, left, right), left))) return;
  checker.error(node, 'bad-operand', `"${written}" does not work on ${distinctNames(left, right).join(' and ')}`);
}

/** JLS 15.26.2: the result is cast to the variable's type, which fails only for text and for boxes. */
function compoundResult(context: Context, operator: string, left: Type, right: Type): Type {
  if (isString(left) || isString(right)) return context.type(STRING);
  const [own, other] = [unboxed(left), unboxed(right)];
  return own && other && !/<<|>>/.test(operator) && widensTo(own.name, other.name) && !widensTo(other.name, 'int')
    ? other
    : left;
}

function checkUnary(checker: Checker, node: SyntaxNode): void {
  const operator = node.children.find((part) => !part.isNamed)?.type;
  const [type] = knownTypes(checker, node, node.field('operand') ?? writtenBy(node));
  const takes = operator === '!' ? isBoolean : operator === '~' ? isIntegral : isNumeric;
  if (type && !takes(type)) checker.error(node, 'bad-operand', `"${operator}" does not work on ${shortName(type)}`);
}

function checkCast(checker: Checker, cast: SyntaxNode): void {
  const { context } = checker;
  const value = unparenthesized(cast.field('value') ?? cast);
  if (value.is(FUNCTION_EXPRESSIONS) || isPolyChoice(context, value)) return;
  for (const written of cast.fields('type')) {
    const [from, to] = knownTypes(checker, cast, value, written);
    if (!from || !to || isCastable(context, from, to)) continue;
    checker.error(cast, 'bad-cast', distinctNames(from, to).join(' cannot be cast to '));
  }
}

function hasRuntimeType(type: Type): boolean {
  return type.kind !== 'variable' && (type.kind !== 'class' || type.arguments.every(({ kind }) => kind === 'wildcard'));
}

/** JLS 15.20.2. Primitive patterns are a preview from Java 23 on. */
function checkInstanceof(checker: Checker, test: SyntaxNode): void {
  const { context } = checker;
  const { release } = context.scope;
  const [from, to] = knownTypes(checker, test, test.field('left'), test.field('right'));
  if (!from || !to) return;
  const [given, wanted] = distinctNames(from, to);
  if (from.kind === 'primitive' || to.kind === 'primitive') {
    if (release < 23) checker.error(test, 'bad-operand', `"instanceof" does not work on ${given} and ${wanted}`);
  } else if (areDisjoint(from, to)) {
    checker.error(test, 'bad-cast', `no ${given} is an instance of ${wanted}`);
  } else if (!hasRuntimeType(to) && (isObject(from) || release < 16)) {
    checker.error(test, 'bad-cast', `the type ${wanted} cannot be tested at run time`);
  } else if (release < 21 && test.field('name') && from.kind !== 'null' && isSubtype(from, to) === 'yes') {
    checker.error(test, 'newer-syntax', tooNew(context, 'a pattern that always matches', 21));
  }
}

function checkArrayAccess(checker: Checker, access: SyntaxNode): void {
  const [array] = knownTypes(checker, access, access.field('array'));
  if (array && !upperBounds(array).some(({ kind }) => kind === 'array')) {
    checker.error(access, 'bad-operand', `${shortName(array)} is not an array`);
  }
  for (const index of access.fields('index')) checkAssignable(checker, index, INT);
}

/** JLS 3.10.1. */
function checkIntLiteral(checker: Checker, literal: SyntaxNode): void {
  const isNegated = literal.parent?.type === 'unary_expression' && literal.previousSibling?.type === '-';
  if (!/[lL]$/.test(literal.text) && (integerValue(literal) ?? 0) > 2 ** 31 - Number(!isNegated)) {
    checker.error(literal, 'incompatible-types', `${literal.text} is too large for an int`);
  }
}

function checkArrayLength(checker: Checker, brackets: SyntaxNode): void {
  for (const length of brackets.namedChildren) if (!length.is(ANNOTATIONS)) checkAssignable(checker, length, INT);
}

function checkConditional(checker: Checker, choice: SyntaxNode): void {
  for (const condition of choice.fields('condition')) checkAssignable(checker, condition, BOOLEAN);
  for (const field of ['consequence', 'alternative']) {
    const branch = choice.field(field);
    if (branch?.type === 'method_invocation' && isPrimitive(childType(checker.context, choice, field), 'void')) {
      checker.error(branch, 'not-a-value', `${quoted(branch)} has no value`);
    }
  }
}

export const OPERATOR_CHECKS: Checks = [
  [['binary_expression', 'assignment_expression'], checkBinary],
  [['unary_expression', 'update_expression'], checkUnary],
  ['cast_expression', checkCast],
  ['instanceof_expression', checkInstanceof],
  ['array_access', checkArrayAccess],
  ['decimal_integer_literal', checkIntLiteral],
  ['dimensions_expr', checkArrayLength],
  ['ternary_expression', checkConditional],
];
