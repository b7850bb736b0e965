/** The rules for declarations that only Groovy has. */

import type { MethodInfo } from '../../../project/model/model.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { declaredMethods } from '../../../types/algebra/members.js';
import type { Checker, Checks } from '../checker.js';
import { erasedSignature } from '../declarations/duplicates.js';
import { accessOf } from '../rules/access.js';
import { annotationNamed, hasModifier, headOf } from '../rules/surroundings.js';
import { className, methodName } from '../wording.js';

function isWritten({ generatedBy }: MethodInfo): boolean {
  return generatedBy === undefined;
}

function whyIllegal(declaration: SyntaxNode, method: MethodInfo): string | undefined {
  const { owner, name } = method;
  if (owner.kind === 'trait' && hasModifier(declaration, 'protected')) return 'a trait has no protected methods';
  if (owner.kind === 'interface' && hasModifier(declaration, 'final')) return 'an interface has no final methods';
  const isOpen = (other: MethodInfo): boolean =>
    isWritten(other) && accessOf(other) !== 'private' && other.annotations.length === 0;
  const isMixed = accessOf(method) === 'private' && owner.kind === 'class' && declaredMethods(owner, name).some(isOpen);
  return isMixed ? `Groovy does not let a private "${name}" overload one that is not private` : undefined;
}

function checkMethod(checker: Checker, declaration: SyntaxNode): void {
  const method = checker.context.scope.methodOf(declaration);
  if (!method) return;
  const cause = whyIllegal(declaration, method);
  if (cause) checker.error(headOf(declaration), 'bad-modifier', cause);
  const isTwin = (other: MethodInfo): boolean =>
    other.generatedBy === 'default-arguments' && erasedSignature(other) === erasedSignature(method);
  if (erasedSignature(method) && declaredMethods(method.owner, method.name).some(isTwin))
    checker.error(headOf(declaration), 'duplicate', `default arguments already give ${methodName(method)}`);
}

function checkConstructor(checker: Checker, declaration: SyntaxNode): void {
  const owner = declaration.parent?.parent;
  const annotation = owner && ['Singleton', 'Immutable'].map((name) => annotationNamed(owner, name)).find(Boolean);
  const info = annotation && !annotation.field('arguments') ? checker.context.scope.classOf(owner) : undefined;
  if (info?.annotations.some((name) => /^(groovy\.lang\.Singleton|groovy\.transform\.Immutable)$/.test(name))) {
    const message = `${className(info)} cannot have both ${annotation?.text} and a constructor of its own`;
    checker.error(headOf(declaration), 'bad-declaration', message, annotation);
  }
}

export const GROOVY_DECLARATION_CHECKS: Checks = [
  ['method_declaration', checkMethod],
  ['constructor_declaration', checkConstructor],
];
