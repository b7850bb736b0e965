import { isClass, isIdentical, substitute, unknown } from '../project/model/forms.js';
import { gapAbove, supertypeNamed } from '../project/model/hierarchy.js';
import type { Type, Verdict } from '../project/model/model.js';
import { canCompleteNormally, handlersOf } from '../syntax/control-flow.js';
import { unparenthesized } from '../syntax/expressions.js';
import { FIELD_DECLARATIONS, FUNCTIONS, TRY_STATEMENTS, TYPE_DECLARATIONS } from '../syntax/kinds.js';
import type { SyntaxNode } from '../syntax/node.js';
import { isSubtype } from './algebra/subtyping.js';
import { methodsOn } from './calls/candidates.js';
import { CONSTRUCTOR_CALLS, declaredExceptions } from './calls/invocations.js';
import type { Context } from './context.js';
import { typeOf } from './expressions.js';
import { leavesOf } from './java/constraints.js';
import { assignmentsTo } from './scopes/assignments.js';
import { meaningOf } from './scopes/names.js';
import { caughtTypes } from './scopes/variables.js';

/** JLS 11.1.1. */
export function isChecked(type: Type): Verdict {
  if (type.kind === 'null') return 'no';
  if (supertypeNamed(type, 'java.lang.RuntimeException') ?? supertypeNamed(type, 'java.lang.Error')) return 'no';
  return gapAbove(type) && !supertypeNamed(type, 'java.lang.Throwable') ? 'unknown' : 'yes';
}

export function typesCaughtBy(context: Context, handler: SyntaxNode): Type[] {
  return caughtTypes(context, handler.child('catch_formal_parameter') ?? handler);
}

function uncaught(context: Context, thrown: readonly Type[], handlers: readonly SyntaxNode[]): Type[] {
  const caught = handlers.flatMap((handler) => typesCaughtBy(context, handler));
  if (caught.some((type) => isClass(type, 'java.lang.Throwable'))) return [];
  return thrown.filter((type) => !caught.some((handled) => isSubtype(type, handled) === 'yes'));
}

export function thrownByClosing(context: Context, resource: SyntaxNode): readonly Type[] {
  const variable = resource.field('name') ?? resource.namedChildren[0] ?? resource;
  const { callables, gap } = methodsOn(context, typeOf(context, variable), 'close');
  const close = callables.find(({ parameters }) => parameters.length === 0);
  if (!close) return [unknown(gap ?? 'the resource has no close method')];
  return close.exceptions.map((type) => substitute(type, close.bindings));
}

function findThrownInTry(context: Context, statement: SyntaxNode): Type[] {
  const resources = statement.field('resources')?.namedChildren ?? [];
  return [
    ...[...resources, ...statement.fields('body')].flatMap((part) => checkedExceptionsOf(context, part)),
    ...resources.flatMap((resource) => thrownByClosing(context, resource)),
  ];
}

/** The checked exceptions that reach the catch clauses of a try statement. */
export function thrownInTry(context: Context, statement: SyntaxNode): Type[] {
  return context.once(findThrownInTry, statement, []);
}

function thrownByTry(context: Context, statement: SyntaxNode): Type[] {
  const handlers = handlersOf(statement);
  const cleanup = statement.child('finally_clause')?.child('block');
  const fromCleanup = cleanup ? checkedExceptionsOf(context, cleanup) : [];
  if (cleanup && !canCompleteNormally(cleanup)) return fromCleanup;
  return [
    ...uncaught(context, context.once(findThrownInTry, statement, []), handlers),
    ...handlers.flatMap((handler) => checkedExceptionsOf(context, handler)),
    ...fromCleanup,
  ];
}

/** JLS 11.2.2: rethrowing an effectively final catch parameter throws only what can reach its clause. */
function rethrown(context: Context, value: SyntaxNode): Type[] | undefined {
  const meaning = value.type === 'identifier' ? meaningOf(context, value) : undefined;
  const parameter = meaning?.kind === 'local' ? meaning.declaration : undefined;
  const handler = parameter?.parent?.type === 'catch_formal_parameter' ? parameter.parent.parent : null;
  if (!parameter || !handler?.parent || assignmentsTo(context, parameter).length > 0) return undefined;
  const earlier = handlersOf(handler.parent).filter(({ start }) => start < handler.start);
  const reaching = uncaught(context, context.once(findThrownInTry, handler.parent, []), earlier);
  return typesCaughtBy(context, handler).flatMap((caught) =>
    reaching.flatMap((type) => {
      if (isChecked(caught) === 'no') return [];
      if (isSubtype(type, caught) !== 'no') return [type];
      return isSubtype(caught, type) === 'no' ? [] : [caught];
    }),
  );
}

export function thrownDirectly(context: Context, node: SyntaxNode): readonly Type[] {
  if (node.type === 'method_invocation' || node.is(CONSTRUCTOR_CALLS)) return declaredExceptions(context, node);
  const value = node.type === 'throw_statement' ? node.namedChildren[0] : undefined;
  if (!value) return [];
  return rethrown(context, unparenthesized(value)) ?? leavesOf(context, value).map((leaf) => typeOf(context, leaf));
}

/** The parts of a node that run when it does. Of an anonymous class, those are its initializers. */
function partsThatRun(node: SyntaxNode): readonly SyntaxNode[] {
  if (node.type === 'class_body') return node.namedChildren.filter((part) => part.is(['block', ...FIELD_DECLARATIONS]));
  return node.is(FUNCTIONS) || node.is(TYPE_DECLARATIONS) || node.is(TRY_STATEMENTS) ? [] : node.namedChildren;
}

function isSameException(first: Type, second: Type): boolean {
  return first.kind === 'unknown' && second.kind === 'unknown'
    ? first.reason === second.reason
    : isIdentical(first, second);
}

/** JLS 11.2. An exception whose class is missing is listed, as it may be checked. */
export function checkedExceptionsOf(context: Context, start: SyntaxNode): Type[] {
  const found: Type[] = [];
  const pending = [start];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const type of node.is(TRY_STATEMENTS) ? thrownByTry(context, node) : thrownDirectly(context, node)) {
      if (isChecked(type) !== 'no' && !found.some((other) => isSameException(other, type))) found.push(type);
    }
    for (const part of partsThatRun(node).toReversed()) pending.push(part);
  }
  return found;
}
