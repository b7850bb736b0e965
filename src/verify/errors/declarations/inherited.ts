import { isInterface, thisType } from '../../../project/model/forms.js';
import { inheritsFrom, linearization } from '../../../project/model/hierarchy.js';
import type { ClassInfo, MethodInfo } from '../../../project/model/model.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import {
  gapInMembers,
  isAbstract,
  isOverrideEquivalent,
  isStatic,
  methodsNamed,
} from '../../../types/algebra/members.js';
import type { Context } from '../../../types/context.js';
import type { Checker, Checks } from '../checker.js';
import { whyUnknown } from '../rules/compatibility.js';
import { classNodeOf, headOf, membersIn, usesLombok } from '../rules/surroundings.js';
import { className, memberName, methodName } from '../wording.js';
import { hasInferredSupertype, inheritedNamesakes, whyNoOverride } from './overrides.js';

function inheritedMethods(info: ClassInfo, test: (method: MethodInfo) => boolean): MethodInfo[] {
  return linearization(info).flatMap((type) => type.info?.methods.filter(test) ?? []);
}

/** An enum whose constants all have bodies may leave its abstract methods to them. */
function mayBeAbstract(info: ClassInfo, body: SyntaxNode): boolean {
  const constants = info.kind === 'enum' ? membersIn(body).filter(({ type }) => type === 'enum_constant') : [];
  return isInterface(info) || info.modifiers.has('abstract') || constants.some((constant) => constant.field('body'));
}

/** Groovy's compiler adds the methods of `GroovyObject`, and a compiled trait shows its methods as abstract. */
function isSuppliedByGroovy({ owner }: MethodInfo): boolean {
  return owner.name === 'groovy.lang.GroovyObject' || (owner.kind === 'trait' && owner.origin !== 'source');
}

function mayBeImplemented(context: Context, info: ClassInfo, body: SyntaxNode, method: MethodInfo): boolean {
  const rivals = methodsNamed(info, method.name).filter(
    (other) => !isAbstract(other) && other.parameters.length === method.parameters.length,
  );
  const types = [method, ...rivals].flatMap(({ parameters }) => parameters.map(({ type }) => type));
  const isInexact = context.isGroovy || hasInferredSupertype(body) || !!whyUnknown(...types);
  return isSuppliedByGroovy(method) || (rivals.length > 0 && isInexact);
}

/** JLS 8.1.1.1. */
function checkImplemented(checker: Checker, body: SyntaxNode): void {
  const { context } = checker;
  const declaration = classNodeOf(body);
  const info = context.scope.classOf(declaration);
  if (!info || mayBeAbstract(info, body)) return;
  const gap = gapInMembers(info);
  if (gap) return checker.unchecked(headOf(declaration), gap.reason);
  const names = new Set(inheritedMethods(info, isAbstract).map(({ name }) => name));
  for (const method of [...names].flatMap((name) => methodsNamed(info, name)).filter(isAbstract)) {
    if (mayBeImplemented(context, info, body, method)) continue;
    if (usesLombok(info) && /^(equals|hashCode|toString|canEqual)$/.test(method.name)) continue;
    checker.error(headOf(declaration), 'unimplemented', `${className(info)} does not implement ${memberName(method)}`);
  }
}

/** JLS 8.4.8.3, 8.4.8.4, 9.4.1.3: why a method that a class only inherits is at odds with one of an interface. */
function conflictOf(context: Context, info: ClassInfo, member: MethodInfo): string | undefined {
  const site = thisType(info);
  const namesakes = inheritedNamesakes(context, info, member.name).filter((other) =>
    isOverrideEquivalent(site, member, other),
  );
  const isOverridden = (method: MethodInfo): boolean =>
    namesakes.some(({ owner }) => owner.name !== method.owner.name && inheritsFrom(owner, method.owner.name));
  for (const other of namesakes.filter(
    (each) => isInterface(each.owner) && !inheritsFrom(member.owner, each.owner.name),
  )) {
    if (!isInterface(member.owner)) {
      const cause = isAbstract(member) ? undefined : whyNoOverride(context, site, member, other);
      if (cause) return `the inherited ${memberName(member)} cannot implement ${memberName(other)}, ${cause}`;
    } else if (!(isAbstract(member) && isAbstract(other)) && !isOverridden(other) && !isOverridden(member)) {
      return `${className(info)} inherits ${methodName(member)} from both ${className(member.owner)} and ${className(other.owner)}`;
    }
  }
  return undefined;
}

function checkInheritedAgree(checker: Checker, body: SyntaxNode): void {
  const { context } = checker;
  const declaration = classNodeOf(body);
  const info = context.scope.classOf(declaration);
  if (!info || info.interfaces.length < (isInterface(info) ? 2 : 1) || gapInMembers(info) || declaration === body)
    return;
  const ofInterfaces = inheritedMethods(info, (method) => isInterface(method.owner) && !isStatic(method));
  for (const name of new Set(ofInterfaces.map((method) => method.name))) {
    for (const member of methodsNamed(info, name).filter(({ owner }) => owner.name !== info.name)) {
      const conflict = conflictOf(context, info, member);
      if (conflict) checker.error(headOf(declaration), 'bad-override', conflict);
    }
  }
}

export const UNIMPLEMENTED_CHECKS: Checks = [[['class_body', 'enum_body'], checkImplemented]];

export const INHERITED_CHECKS: Checks = [
  ...UNIMPLEMENTED_CHECKS,
  [['class_body', 'enum_body', 'interface_body'], checkInheritedAgree],
];
