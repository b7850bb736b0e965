import { isClass } from '../../../project/model/forms.js';
import { supertypeNamed } from '../../../project/model/hierarchy.js';
import type { Type } from '../../../project/model/model.js';
import { canCompleteNormally, handlersOf } from '../../../syntax/control-flow.js';
import { CONSTRUCTOR_DECLARATIONS, TRY_STATEMENTS } from '../../../syntax/kinds.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { functionTypeOf } from '../../../types/algebra/functional.js';
import { isSubtype } from '../../../types/algebra/subtyping.js';
import { CONSTRUCTOR_CALLS } from '../../../types/calls/invocations.js';
import type { Context } from '../../../types/context.js';
import { isChecked, thrownByClosing, thrownDirectly, thrownInTry, typesCaughtBy } from '../../../types/exceptions.js';
import { expectedTypeOf } from '../../../types/expected.js';
import { typeOf } from '../../../types/expressions.js';
import { enclosingClasses } from '../../../types/scopes/environment.js';
import type { Checker, Checks } from '../checker.js';
import { whyUnknown } from '../rules/compatibility.js';
import { annotationNamed, isMember, isStaticMember, memberAround, searchUpwards } from '../rules/surroundings.js';
import { shortName } from '../wording.js';

const THROWABLE = 'java.lang.Throwable';

/** The next node on an exception's way out that may stop it: a part of a try statement, a lambda or a member. */
const nextStop = searchUpwards(
  (node) => !!node.parent?.is(TRY_STATEMENTS) || node.type === 'lambda_expression' || isMember(node),
);

/** Whether one of the types covers the exception, or may. */
export function mayCover(types: readonly Type[], exception: Type): boolean {
  return types.some((type) => isSubtype(exception, type) !== 'no');
}

function isStoppedByTry(context: Context, statement: SyntaxNode, part: SyntaxNode, exception: Type): boolean {
  if (part.type === 'finally_clause') return false;
  const cleanup = statement.child('finally_clause')?.child('block');
  if (cleanup && !canCompleteNormally(cleanup)) return true;
  const handlers = part.type === 'catch_clause' ? [] : handlersOf(statement);
  return handlers.some((handler) => mayCover(typesCaughtBy(context, handler), exception));
}

/** JLS 11.2.3. */
function mayMemberThrow(context: Context, member: SyntaxNode, exception: Type): boolean {
  if (member.is(['method_declaration', ...CONSTRUCTOR_DECLARATIONS])) {
    return mayCover(context.scope.methodOf(member)?.exceptions ?? [exception], exception);
  }
  if (isStaticMember(member) || member.type === 'class_declaration') return false;
  const [info] = enclosingClasses(context, member);
  return !info || info.constructors.every(({ exceptions }) => mayCover(exceptions, exception));
}

function isAnonymousInitializer(member: SyntaxNode): boolean {
  return member.parent?.parent?.type === 'object_creation_expression' && member.is(['block', 'field_declaration']);
}

function mayBeHandled(context: Context, site: SyntaxNode, exception: Type): boolean {
  for (let stop = nextStop(site); stop?.parent; stop = nextStop(stop.parent)) {
    if (stop.type === 'lambda_expression') {
      const target = expectedTypeOf(context, stop);
      return mayCover((target && functionTypeOf(target)?.exceptions) ?? [exception], exception);
    }
    if (!isMember(stop)) {
      if (isStoppedByTry(context, stop.parent, stop, exception)) return true;
    } else if (!isAnonymousInitializer(stop)) return mayMemberThrow(context, stop, exception);
  }
  return true;
}

/** Lombok's `@SneakyThrows` lets a method throw anything. */
function isSneaky(site: SyntaxNode): boolean {
  const member = memberAround(site);
  return !!member && !!annotationNamed(member, 'SneakyThrows');
}

export function isCertainlyChecked(type: Type): boolean {
  return isChecked(type) === 'yes' && !!supertypeNamed(type, THROWABLE);
}

export function checkHandled(checker: Checker, site: SyntaxNode, thrown: readonly Type[]): void {
  for (const exception of thrown) {
    if (isChecked(exception) === 'no' || mayBeHandled(checker.context, site, exception) || isSneaky(site)) continue;
    const reason = whyUnknown(exception);
    if (reason) checker.unchecked(site, reason);
    else if (isCertainlyChecked(exception)) {
      checker.error(site, 'unhandled-exception', `${shortName(exception)} is neither caught nor declared`);
    }
  }
}

/** JLS 11.2.3: any code may throw an `Exception`, as that takes in the unchecked ones. */
function checkCanBeThrown(checker: Checker, statement: SyntaxNode, written: SyntaxNode, caught: Type): void {
  if (!isCertainlyChecked(caught) || isClass(caught, THROWABLE) || isClass(caught, 'java.lang.Exception')) return;
  const thrown = thrownInTry(checker.context, statement);
  if (thrown.some((type) => isSubtype(type, caught) !== 'no' || isSubtype(caught, type) !== 'no')) return;
  if (statement.text.includes('@Cleanup')) return;
  checker.error(written, 'impossible-catch', `nothing in the try block throws ${shortName(caught)}`);
}

function checkIsThrowable(checker: Checker, written: SyntaxNode): void {
  const type = typeOf(checker.context, written);
  if (!supertypeNamed(type, THROWABLE) && !whyUnknown(type)) {
    checker.error(written, 'incompatible-types', `${shortName(type)} is not an exception`);
  }
}

/** JLS 14.20. */
function checkHandlers(checker: Checker, statement: SyntaxNode): void {
  const { context } = checker;
  const earlier: SyntaxNode[] = [];
  for (const handler of handlersOf(statement)) {
    const alternatives = handler.child('catch_formal_parameter')?.child('catch_type')?.namedChildren ?? [];
    for (const written of alternatives) {
      const caught = typeOf(context, written);
      const covers = (other: SyntaxNode): boolean =>
        other !== written && isSubtype(caught, typeOf(context, other)) === 'yes';
      const wider = [...earlier, ...alternatives].find(covers);
      checkIsThrowable(checker, written);
      if (wider) checker.error(written, 'duplicate', `${shortName(caught)} is already caught as ${wider.text}`, wider);
      else checkCanBeThrown(checker, statement, written, caught);
    }
    earlier.push(...alternatives);
  }
}

export const EXCEPTION_CHECKS: Checks = [
  [
    ['method_invocation', 'throw_statement', ...CONSTRUCTOR_CALLS],
    (checker, site) => checkHandled(checker, site, thrownDirectly(checker.context, site)),
  ],
  ['resource', (checker, resource) => checkHandled(checker, resource, thrownByClosing(checker.context, resource))],
  [TRY_STATEMENTS, checkHandlers],
  ['throws', (checker, clause) => clause.namedChildren.forEach((type) => checkIsThrowable(checker, type))],
];
