import {
  bind,
  erasure,
  isIdentical,
  isInterface,
  isPrimitive,
  OBJECT,
  substitute,
  thisType,
} from '../../../project/model/forms.js';
import type { ClassInfo, MethodInfo, Type } from '../../../project/model/model.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { isMethodOfObject } from '../../../types/algebra/functional.js';
import {
  declaredMethods,
  gapInMembers,
  isOverrideEquivalent,
  isStatic,
  memberType,
} from '../../../types/algebra/members.js';
import { isSubtype, Subtyping } from '../../../types/algebra/subtyping.js';
import { hasDiamond } from '../../../types/calls/callables.js';
import type { Context } from '../../../types/context.js';
import { supertypesOf } from '../../../types/matching.js';
import type { Checker, Checks } from '../checker.js';
import { isCertainlyChecked, mayCover } from '../flow/exceptions.js';
import { ACCESS_LEVELS, accessOf } from '../rules/access.js';
import { whyUnknown } from '../rules/compatibility.js';
import { annotationNamed, hasModifier, headOf } from '../rules/surroundings.js';
import { memberName, methodName, shortName } from '../wording.js';

/** JLS 8.4.8, 9.2: whether a subtype has to agree with this method. */
function isVisibleFrom(info: ClassInfo, method: MethodInfo): boolean {
  const { owner } = method;
  const access = accessOf(method);
  if (owner.name === info.name || access === 'private' || (isStatic(method) && isInterface(owner))) return false;
  if (isInterface(info) && owner.name === OBJECT.name) return access === 'public';
  return access !== 'package-private' || owner.packageName === info.packageName;
}

export function inheritedNamesakes(context: Context, info: ClassInfo, name: string): MethodInfo[] {
  return supertypesOf(context, thisType(info))
    .flatMap((type) => (type.info ? declaredMethods(type.info, name) : []))
    .filter((method) => isVisibleFrom(info, method));
}

/** A type in the signature of `other`, in the terms of `method` as a member of `site` (JLS 8.4.4). */
function adapted(site: Type, method: MethodInfo, other: MethodInfo, type: Type): Type {
  const seen = memberType(site, other.owner, type);
  if (other.typeParameters.length !== method.typeParameters.length)
    return other.typeParameters.length > 0 ? erasure(seen) : seen;
  return substitute(seen, bind(other.typeParameters, method.typeParameters));
}

/** JLS 8.4.8.3: two methods with one erasure clash, unless one has the other's signature or the erasure of that. */
function clashes(site: Type, method: MethodInfo, other: MethodInfo): boolean {
  const own = method.parameters.map(({ type }) => memberType(site, method.owner, type));
  const theirs = other.parameters.map(({ type }) => adapted(site, method, other, type));
  const differs = (read: (type: Type) => Type): boolean =>
    own.some((type, index) => new Subtyping().isSame(type, read(theirs[index] ?? type)) === 'no');
  return (
    method.typeParameters.length === 0 && !whyUnknown(...own, ...theirs) && differs((type) => type) && differs(erasure)
  );
}

/** JLS 8.4.5. */
function returnsOther(site: Type, method: MethodInfo, other: MethodInfo, isGroovy: boolean): boolean {
  const [own, wanted] = [
    memberType(site, method.owner, method.returnType),
    adapted(site, method, other, other.returnType),
  ];
  if (whyUnknown(own, wanted) || (isGroovy && (own.kind === 'variable' || wanted.kind === 'variable'))) return false;
  if (own.kind === 'primitive' || wanted.kind === 'primitive') {
    return isGroovy
      ? own.kind === wanted.kind && !isIdentical(own, wanted) && !isPrimitive(own, 'void')
      : !isIdentical(own, wanted);
  }
  if (isGroovy) return isSubtype(erasure(own), erasure(wanted)) === 'no';
  return isSubtype(own, wanted, true) === 'no' && !isIdentical(own, erasure(wanted));
}

/** JLS 8.4.8.1 to 8.4.8.3: why `method` cannot take the place of `other` in the class `site`. */
export function whyNoOverride(context: Context, site: Type, method: MethodInfo, other: MethodInfo): string | undefined {
  if (other.modifiers.has('final')) return 'which is final';
  if (isStatic(method) !== isStatic(other))
    return context.isGroovy ? undefined : `which is ${isStatic(other) ? '' : 'not '}static`;
  if (context.isGroovy && isStatic(method)) return undefined;
  const isNarrower = ACCESS_LEVELS.indexOf(accessOf(method)) < ACCESS_LEVELS.indexOf(accessOf(other));
  const isLenient = context.isGroovy && isInterface(other.owner) && accessOf(method) !== 'private';
  if (isNarrower && !isLenient) return `which is ${accessOf(other)}`;
  if (returnsOther(site, method, other, context.isGroovy))
    return `which returns ${shortName(adapted(site, method, other, other.returnType))}`;
  if (context.isGroovy) return undefined;
  const allowed = other.exceptions.map((type) => erasure(adapted(site, method, other, type)));
  const thrown = method.exceptions.map((type) => erasure(memberType(site, method.owner, type)));
  const extra = thrown.find((type) => isCertainlyChecked(type) && !mayCover(allowed, type));
  return extra && `which does not throw ${shortName(extra)}`;
}

/** The index leaves the supertype of an anonymous class with `<>` raw. */
export function hasInferredSupertype(body: SyntaxNode | null): boolean {
  return body?.parent?.type === 'object_creation_expression' && hasDiamond(body.parent);
}

function isAccessor({ owner, name, parameters }: MethodInfo): boolean {
  return (
    owner.kind === 'record' &&
    parameters.length === 0 &&
    owner.fields.some((field) => field.name === name && !isStatic(field))
  );
}

/** JLS 9.6.4.4, for a method that overrides none of its namesakes. */
function checkClaim(
  checker: Checker,
  declaration: SyntaxNode,
  method: MethodInfo,
  namesakes: readonly MethodInfo[],
): void {
  const { context } = checker;
  const annotation = annotationNamed(declaration, 'Override');
  if (!annotation || !method.annotations.includes('java.lang.Override') || isAccessor(method)) return;
  const rivals = namesakes.filter(
    ({ parameters }) => context.isGroovy || parameters.length === method.parameters.length,
  );
  const types =
    rivals.length > 0 ? [method, ...rivals].flatMap(({ parameters }) => parameters.map(({ type }) => type)) : [];
  const reason = gapInMembers(method.owner)?.reason ?? whyUnknown(...types);
  if (reason) return checker.unchecked(annotation, reason);
  if (rivals.length > 0 && (context.isGroovy || hasInferredSupertype(declaration.parent))) return;
  if (context.isGroovy && /^([gs]et(Property|MetaClass)|invokeMethod)$/.test(method.name)) return;
  checker.error(
    annotation,
    'bad-override',
    `${methodName(method)} has @Override, but overrides nothing`,
    headOf(declaration),
  );
}

function checkOverride(checker: Checker, declaration: SyntaxNode): void {
  const { context } = checker;
  const method = context.scope.methodOf(declaration);
  if (!method) return;
  const [site, name] = [thisType(method.owner), headOf(declaration)];
  const namesakes = inheritedNamesakes(context, method.owner, method.name);
  const overridden = namesakes.filter((other) => isOverrideEquivalent(site, method, other));
  if (overridden.length === 0 || isStatic(method))
    checkClaim(checker, declaration, method, isStatic(method) ? [] : namesakes);
  if (hasInferredSupertype(declaration.parent)) return;
  for (const other of overridden) {
    if (context.isGroovy && (other.owner.kind === 'trait' || method.owner.kind === 'trait' || other.generatedBy))
      continue;
    const isClash = !context.isGroovy && clashes(site, method, other);
    const cause = isClash
      ? 'which has the same erasure but other parameters'
      : whyNoOverride(context, site, method, other);
    if (cause)
      return checker.error(
        name,
        'bad-override',
        `${methodName(method)} cannot override ${memberName(other)}, ${cause}`,
      );
  }
}

/** JLS 8.10.3. */
function checkAccessor(checker: Checker, declaration: SyntaxNode): void {
  const method = checker.context.scope.methodOf(declaration);
  if (!method || checker.context.isGroovy || !isAccessor(method)) return;
  const type = method.owner.fields.find(({ name }) => name === method.name)?.type ?? method.returnType;
  const isSameType = whyUnknown(type, method.returnType) ?? isIdentical(type, method.returnType);
  if (isSameType && accessOf(method) === 'public' && !isStatic(method) && method.exceptions.length === 0) return;
  const message = `the accessor ${methodName(method)} must be public, return ${shortName(type)} and declare no exception`;
  checker.error(headOf(declaration), 'bad-override', message);
}

/** JLS 9.4.1.2. */
function checkDefault(checker: Checker, declaration: SyntaxNode): void {
  const method = checker.context.scope.methodOf(declaration);
  if (method && !checker.context.isGroovy && hasModifier(declaration, 'default') && isMethodOfObject(method))
    checker.error(
      headOf(declaration),
      'bad-override',
      `a default method cannot override ${methodName(method)} of Object`,
    );
}

export const OVERRIDE_CHECKS: Checks = [
  ['method_declaration', checkDefault],
  ['method_declaration', checkOverride],
  ['method_declaration', checkAccessor],
];
