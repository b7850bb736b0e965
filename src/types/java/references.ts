import type { SyntaxNode } from '../../syntax/node.js';
import type { Type } from '../../project/model/model.js';
import { erasure, isRaw } from '../../project/model/forms.js';
import { functionTypeOf } from '../algebra/functional.js';
import { gapAbove, supertypeNamed } from '../../project/model/hierarchy.js';
import { capture } from '../algebra/lattice.js';
import { isStatic } from '../algebra/members.js';
import { isSubtype } from '../algebra/subtyping.js';
import {
  acceptsCount,
  type Callable,
  noChoice,
  noOverloads,
  type Overloads,
  parametersAsMember,
  type Selection,
} from '../calls/callables.js';
import { accessibleMethodsOn, constructorsOf, only } from '../calls/candidates.js';
import type { Context } from '../context.js';
import { expectedTypeOf } from '../expected.js';
import { qualifierOf } from '../scopes/names.js';
import { selectOverload } from './overloads.js';

export interface Reference {
  readonly overloads: Overloads;
  /** `Type::method`, where the function's first parameter may be the receiver. */
  readonly isUnbound: boolean;
  /** The type of `int[]::new`. */
  readonly array?: Type;
}

export function referencedName(node: SyntaxNode): string {
  return node.children.at(-1)?.text ?? '';
}

function findReference(context: Context, node: SyntaxNode): Reference {
  const qualifier = qualifierOf(context, node, node.namedChildren[0] ?? node);
  if (qualifier.kind === 'unknown') return { overloads: noOverloads(qualifier.reason), isUnbound: false };
  const { type } = qualifier;
  const name = referencedName(node);
  if (name !== 'new') {
    return { overloads: accessibleMethodsOn(context, node, type, name), isUnbound: qualifier.kind === 'type' };
  }
  if (type.kind === 'array')
    return { overloads: noOverloads('an array has no constructor'), isUnbound: false, array: type };
  return { overloads: constructorsOf(context, node, type, type.kind === 'class' && isRaw(type)), isUnbound: false };
}

export function referenceOf(context: Context, node: SyntaxNode): Reference {
  return context.once(findReference, node, {
    overloads: noOverloads('the reference depends on itself'),
    isUnbound: false,
  });
}

/** JLS 15.13: the one method that an exact reference can mean. As for javac, a raw `Type::method` is not exact. */
export function exactCallable(context: Context, node: SyntaxNode): Callable | undefined {
  const { overloads, isUnbound } = referenceOf(context, node);
  const { callables, site, gap } = overloads;
  const [callable] = callables;
  if (!callable || callables.length > 1 || gap || (isUnbound && site?.kind === 'class' && isRaw(site)))
    return undefined;
  return callable.method.isVarargs || callable.variables.length > 0 ? undefined : callable;
}

/** JLS 15.12.2.1. */
export function mayTakeCount({ overloads, isUnbound, array }: Reference, count: number): boolean {
  if (array) return count === 1;
  const takes = (callable: Callable): boolean =>
    acceptsCount(callable, isUnbound && !isStatic(callable.method) ? count - 1 : count);
  return !!overloads.gap || overloads.callables.some(takes);
}

function searchWithReceiver(context: Context, node: SyntaxNode, site: Type, types: readonly Type[]): Selection {
  const [receiver, ...rest] = types;
  if (!receiver || isSubtype(receiver, erasure(site)) === 'no')
    return noChoice('the function has no such receiver', site);
  const isInferred = site.kind === 'class' && isRaw(site);
  const seen = isInferred ? supertypeNamed(receiver, site.name) : undefined;
  const gap = isInferred && !seen ? gapAbove(receiver) : undefined;
  const type =
    gap && isInferred ? { ...site, arguments: site.info?.typeParameters.map(() => gap) ?? [] } : (seen ?? site);
  const overloads = accessibleMethodsOn(context, node, type, referencedName(node));
  return selectOverload(
    context,
    only(overloads, (method) => !isStatic(method)),
    rest,
  );
}

/** JLS 15.13.1: the method that a reference means as a function of these parameter types. */
export function searchReference(context: Context, node: SyntaxNode, parameters: readonly Type[]): Selection {
  const { overloads, isUnbound } = referenceOf(context, node);
  const types = parameters.map(capture);
  if (!isUnbound || !overloads.site) return selectOverload(context, overloads, types);
  const searches = [
    selectOverload(context, only(overloads, isStatic), types),
    searchWithReceiver(context, node, overloads.site, types),
  ];
  const found = searches.flatMap((search) => (search.kind === 'resolved' ? [search.callable] : search.candidates));
  const fruitful = searches.filter((search) => search.kind === 'resolved' || search.candidates.length > 0);
  if (fruitful[0] && fruitful.length === 1) return fruitful[0];
  const reason = overloads.gap ?? types.map((type) => gapAbove(type)?.reason).find(Boolean);
  return noChoice(reason ?? `no single ${overloads.name} fits the function`, overloads.site, found);
}

/** The target of a method reference without regard to its function type, which is certain only without overloads. */
export function soleTarget({ callables, site, gap, name }: Overloads, reason: string): Selection {
  const [callable] = callables;
  if (callable && callables.length === 1 && !gap) {
    return {
      kind: 'resolved',
      callable,
      arity: 'fixed',
      arguments: parametersAsMember(callable),
      wasUnchecked: false,
      site,
    };
  }
  const cause = gap ?? (callable ? reason : `there is no ${name}`);
  return { ...noChoice(cause, site, callables), isClosed: !!callable && !gap };
}

export function selectReference(context: Context, node: SyntaxNode): Selection {
  const { overloads } = referenceOf(context, node);
  if (overloads.callables.length < 2 && !overloads.gap) return soleTarget(overloads, '');
  const target = expectedTypeOf(context, node);
  const parameters = target && functionTypeOf(target)?.parameters;
  if (parameters) return searchReference(context, node, parameters);
  return soleTarget(overloads, (target && gapAbove(target)?.reason) ?? 'the reference has no target type');
}
