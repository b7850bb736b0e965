/** Assignments and results under `@CompileStatic` and `@TypeChecked`. */

import { erasure, isClass, isPrimitive, STRING } from '../../../project/model/forms.js';
import { supertypeNamed } from '../../../project/model/hierarchy.js';
import type { Type } from '../../../project/model/model.js';
import { unparenthesized } from '../../../syntax/expressions.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { accessorName } from '../../../syntax/properties.js';
import { boxed, unboxed } from '../../../types/algebra/conversions.js';
import { methodsNamed } from '../../../types/algebra/members.js';
import { isSubtype, widensTo } from '../../../types/algebra/subtyping.js';
import type { Context } from '../../../types/context.js';
import { expectedTypeOf } from '../../../types/expected.js';
import { BIG_DECIMAL, CLOSURE, GSTRING } from '../../../types/groovy/expressions.js';
import { isName, meaningOf } from '../../../types/scopes/names.js';
import type { Checker, Checks } from '../checker.js';
import { whyUnknown } from '../rules/compatibility.js';
import { isConstant } from '../rules/constants.js';
import { distinctNames, quoted } from '../wording.js';
import { checkedTypesOf, GROOVY_OBJECT, isTypeChecked } from './type-checked.js';

/** Any value may be assigned to these. */
const OPEN_TARGETS = [STRING, 'java.lang.Boolean', 'java.lang.Class'];

function isNumber(type: Type): boolean {
  return isClass(type, 'java.lang.Character') || !!supertypeNamed(type, 'java.lang.Number');
}

function losesPrecision(context: Context, value: SyntaxNode, from: Type, to: Type): boolean {
  const [given, wanted] = [unboxed(from)?.name, unboxed(to)?.name];
  if (wanted !== 'int' && wanted !== 'long') return false;
  if (!given) return isClass(from, BIG_DECIMAL);
  return given !== 'char' && !widensTo(given, wanted) && isConstant(context, value) === 'no';
}

/** Groovy converts text to an enum or a character, a closure to an interface, and most numbers to each other. */
function isNeverConverted(context: Context, value: SyntaxNode, given: Type, wanted: Type): boolean {
  if (isPrimitive(given, 'void') || isPrimitive(wanted, 'void') || whyUnknown(given, wanted)) return false;
  const [from, to] = [erasure(boxed(context, given)), erasure(boxed(context, wanted))];
  // Whether a collection and an array convert to each other depends on Groovy's version.
  if (from.kind !== 'class' || to.kind !== 'class' || wanted.kind === 'variable') return false;
  if (OPEN_TARGETS.includes(to.name) || to.name === GROOVY_OBJECT || from.name === CLOSURE) return false;
  if (isNumber(from) && isNumber(to)) return losesPrecision(context, value, from, to);
  const takesText = to.info?.kind === 'enum' || to.name === 'java.lang.Character';
  if (takesText && (from.name === STRING || from.name === GSTRING)) return false;
  return isSubtype(from, to) === 'no';
}

function checkValue(checker: Checker, written: SyntaxNode | null | undefined): void {
  const { context } = checker;
  if (!written || !isTypeChecked(written)) return;
  const value = unparenthesized(written);
  // A list or a map may be the arguments of a constructor.
  const target = value.is(['array_literal', 'map_literal']) ? undefined : expectedTypeOf(context, written);
  const types = target ? (checkedTypesOf(context, value) ?? []) : [];
  if (!target || !types[0] || !types.every((type) => isNeverConverted(context, value, type, target))) return;
  const [given, wanted] = distinctNames(types[0], target);
  checker.error(value, 'incompatible-types', `${quoted(value)} has the type ${given}, but ${wanted} is needed`);
}

/** A map's entry takes any value, and so may a field beside a setter of another type. */
function hasOneType(context: Context, target: SyntaxNode): boolean {
  const meaning = isName(target) ? meaningOf(context, target) : undefined;
  if (meaning?.kind !== 'field') return meaning?.kind === 'local' || (meaning?.kind === 'value' && !!meaning.accessor);
  const { owner, name } = meaning.field;
  return methodsNamed(owner, accessorName('set', name)).every(({ generatedBy }) => generatedBy);
}

function checkAssignment(checker: Checker, assignment: SyntaxNode): void {
  const target = assignment.field('left');
  if (target && isTypeChecked(assignment) && hasOneType(checker.context, target))
    checkValue(checker, assignment.field('right'));
}

export const TYPED_VALUE_CHECKS: Checks = [
  ['variable_declarator', (checker, declarator) => checkValue(checker, declarator.field('value'))],
  ['assignment_expression', checkAssignment],
  [
    ['return_statement', 'expression_statement'],
    (checker, statement) => checkValue(checker, statement.namedChildren[0]),
  ],
];
