import { erasure, findPart, isPrimitive, missingPart } from '../../../project/model/forms.js';
import { gapAbove } from '../../../project/model/hierarchy.js';
import type { Type, Verdict } from '../../../project/model/model.js';
import { argumentsOf } from '../../../syntax/calls.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { isConvertible, unboxed } from '../../../types/algebra/conversions.js';
import { Subtyping, widensTo } from '../../../types/algebra/subtyping.js';
import { isPoly, selectionOf } from '../../../types/calls/invocations.js';
import type { Context } from '../../../types/context.js';
import { typeOf } from '../../../types/expressions.js';
import { isConstantOf } from '../../../types/java/constants.js';
import { Constraints, leavesOf, whyUndecided } from '../../../types/java/constraints.js';
import type { Checker } from '../checker.js';
import { distinctNames, quoted, shortName } from '../wording.js';

export const FUNCTION_EXPRESSIONS: readonly string[] = ['lambda_expression', 'method_reference'];

/** Why one of the types is not known well enough to rule anything out. */
export function whyUnknown(...types: readonly Type[]): string | undefined {
  for (const type of types) {
    const gap = missingPart(type) ?? gapAbove(type);
    if (gap) return gap.reason;
  }
  return undefined;
}

/** Captures and intersections come out of inference, where two runs need not give the same ones. */
export function isDenotable(type: Type): boolean {
  return !findPart(type, (part) => part.kind === 'intersection' || (part.kind === 'variable' && !!part.captured));
}

/** JLS 5.2, without the narrowing of constants. */
export function isAssignable(context: Context, from: Type, to: Type): Verdict {
  return isConvertible(context, new Subtyping(), from, to, true);
}

/** JLS 5.2: a constant may be narrowed to a `byte`, `short` or `char`, or to the box of one. */
function fitsAsConstant(context: Context, value: SyntaxNode, type: Type, target: Type): Verdict {
  const narrow = target.kind === 'variable' ? undefined : unboxed(target);
  const mayNarrow =
    type.kind === 'primitive' && widensTo(type.name, 'int') && /^(byte|short|char)$/.test(narrow?.name ?? '');
  return mayNarrow && narrow ? isConstantOf(context, value, narrow) : 'no';
}

/** JLS 18.5.2. The bounds show most failures; those that only a lambda's result causes show in the inferred type. */
function fitsAsGenericCall(context: Context, call: SyntaxNode, target: Type): Verdict {
  const selection = selectionOf(context, call);
  if (selection.kind === 'unknown') return 'unknown';
  const type = typeOf(context, call);
  const inferred = isAssignable(context, type, target);
  const bounded = new Constraints(context, 'applicability').addPolyCall(selection, target);
  if (bounded === 'no') return isDenotable(target) || inferred === 'no' ? 'no' : inferred;
  return inferred === 'no' && !(isDenotable(type) && isDenotable(target)) ? bounded : inferred;
}

function fits(context: Context, value: SyntaxNode, target: Type): Verdict {
  if (isPoly(context, value)) return fitsAsGenericCall(context, value, target);
  const type = typeOf(context, value);
  const verdict = isAssignable(context, type, target);
  return verdict === 'no' ? fitsAsConstant(context, value, type, target) : verdict;
}

function checkLeaf(checker: Checker, value: SyntaxNode, target: Type, isInferred: boolean): void {
  const { context } = checker;
  const verdict = fits(context, value, target);
  if (verdict === 'yes') return;
  const type = typeOf(context, value);
  if (isPrimitive(type, 'void')) return checker.error(value, 'not-a-value', `${quoted(value)} has no value`);
  const isGeneric = isPoly(context, value);
  const reason = whyUnknown(type, target) ?? (isGeneric ? whyUndecided(context, argumentsOf(value), []) : undefined);
  if (reason) return checker.unchecked(value, reason);
  if (verdict === 'unknown') return checker.unchecked(value, `whether ${quoted(value)} fits is not known`);
  if (isInferred && !(isDenotable(target) && isDenotable(type))) {
    if (isAssignable(context, erasure(type), erasure(target)) !== 'no') return;
  }
  const [given, wanted] = distinctNames(type, target);
  const message =
    isGeneric && isAssignable(context, type, target) !== 'no'
      ? `no type arguments give ${quoted(value)} the type ${shortName(target)}`
      : `${quoted(value)} has the type ${given}, but ${wanted} is needed`;
  checker.error(value, 'incompatible-types', message);
}

/** Lambdas and method references are left to their own checks. `isInferred` says that the target is not written. */
export function checkAssignable(checker: Checker, value: SyntaxNode, target: Type, isInferred = false): void {
  if (value.type === 'array_initializer') return;
  for (const leaf of leavesOf(checker.context, value)) {
    if (!leaf.is(FUNCTION_EXPRESSIONS)) checkLeaf(checker, leaf, target, isInferred);
  }
}
