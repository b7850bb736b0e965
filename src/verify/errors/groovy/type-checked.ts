/** What Groovy checks under `@CompileStatic` and `@TypeChecked`. */

import { erasure, isPrimitive, STRING } from '../../../project/model/forms.js';
import { inheritsFrom, isFinalClass, outermostOf } from '../../../project/model/hierarchy.js';
import type { Type } from '../../../project/model/model.js';
import { annotationsOf } from '../../../syntax/declarations.js';
import { unparenthesized } from '../../../syntax/expressions.js';
import { TYPE_DECLARATIONS } from '../../../syntax/kinds.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { boxed, unboxed } from '../../../types/algebra/conversions.js';
import { selectionOf } from '../../../types/calls/invocations.js';
import type { Context } from '../../../types/context.js';
import { expectedTypeOf } from '../../../types/expected.js';
import { typeOf } from '../../../types/expressions.js';
import { enclosingClasses } from '../../../types/scopes/environment.js';
import { meaningOf } from '../../../types/scopes/names.js';
import type { Checker } from '../checker.js';
import { reportInaccessibleMethod } from '../code/calls.js';
import { areDisjoint } from '../rules/casting.js';
import { whyUnknown } from '../rules/compatibility.js';
import { annotationNamed } from '../rules/surroundings.js';
import { distinctNames, quoted } from '../wording.js';

/** An argument may switch the checks off or extend them, and so may any `@CompileDynamic`. */
export function isTypeChecked(node: SyntaxNode): boolean {
  for (const declaration of node.ancestors()) {
    if (declaration.is(['closure', 'lambda_expression'])) return false;
    if (annotationsOf(declaration).length === 0) continue;
    if (annotationNamed(declaration, 'CompileDynamic')) return false;
    const marker = annotationNamed(declaration, 'CompileStatic') ?? annotationNamed(declaration, 'TypeChecked');
    if (marker) return !marker.field('arguments');
    if (declaration.is(TYPE_DECLARATIONS)) return false;
  }
  return false;
}

/** Groovy converts anything to text or a truth value, text to a class, enum or character, and numbers to each other. */
function isNeverConverted(context: Context, given: Type, wanted: Type): boolean {
  const [from, to] = [given, wanted].map((type) => erasure(boxed(context, type)));
  if (from?.kind !== 'class' || to?.kind !== 'class' || !from.info || !to.info || whyUnknown(from, to)) return false;
  if (to.name === STRING || isPrimitive(unboxed(to), 'boolean') || to.name === 'java.lang.Class') return false;
  const isNumber = (type: Type & { kind: 'class' }): boolean =>
    !!unboxed(type) || (!!type.info && inheritsFrom(type.info, 'java.lang.Number'));
  if (
    (isNumber(from) && isNumber(to)) ||
    (from.name === STRING && (to.info.kind === 'enum' || isPrimitive(unboxed(to), 'char')))
  )
    return false;
  return isFinalClass(from.info) && !isPrimitive(given, 'void') && areDisjoint(from, to);
}

/** The type of other expressions depends on flow typing, and on the methods that Groovy adds. */
function hasPlainType(context: Context, value: SyntaxNode): boolean {
  if (value.type === 'identifier') return meaningOf(context, value).kind === 'local';
  return /^(true|false|object_creation_expression|(?!list|map|null).*_literal)$/.test(value.type);
}

export function checkTypedValue(checker: Checker, written: SyntaxNode): void {
  const { context } = checker;
  const value = unparenthesized(written);
  if (!hasPlainType(context, value) || !isTypeChecked(value)) return;
  const [type, target] = [typeOf(context, value), expectedTypeOf(context, written)];
  if (!target || !isNeverConverted(context, type, target)) return;
  const [given, wanted] = distinctNames(type, target);
  checker.error(value, 'incompatible-types', `${quoted(value)} has the type ${given}, but ${wanted} is needed`);
}

/** Only a private method is out of reach for Groovy's type checker. */
export function checkTypedCall(checker: Checker, call: SyntaxNode): void {
  const { context } = checker;
  const selection = isTypeChecked(call) ? selectionOf(context, call) : undefined;
  const method = selection?.kind === 'resolved' ? selection.callable.method : undefined;
  if (!method?.modifiers.has('private') || method.owner.kind === 'trait') return;
  const top = outermostOf(method.owner).name;
  if (!enclosingClasses(context, call).some(({ name }) => name === top))
    reportInaccessibleMethod(checker, call, method);
}
