/** What the classes that inherit a wrapper have to do with it. */

import {
  because,
  type ClassInfo,
  type DeclaredClass,
  inheritsFrom,
  keyOf,
  linearization,
  type MethodInfo,
  missingSupertypeOf,
  type Node,
  unsure,
} from 'jvmshift';
import type { Context } from '../context.js';
import type { Use } from './references.js';
import type { Wrapper } from './wrapper.js';

/** The methods that a subclass declares itself, or takes from a supertype that the wrapper's class does not have. */
function rivalsIn({ types }: Context, subclass: ClassInfo, wrapper: Wrapper): MethodInfo[] {
  const classes = linearization(subclass).flatMap(({ info }) => info ?? []);
  const owner = classes.find(({ name }) => name === wrapper.owner);
  const overrides = (method: MethodInfo): boolean =>
    types.overriddenBy(method).some((other) => keyOf(other) === wrapper.id);
  // Groovy chooses among overloads at run time, so there an overload is as good as an override.
  const isMereOverload = (method: MethodInfo): boolean =>
    method.place?.language === 'java' && inheritsFrom(method.owner, wrapper.owner) && !overrides(method);
  return classes
    .flatMap((info) => (owner && inheritsFrom(owner, info.name) ? [] : info.methods))
    .filter(({ name, parameters }) => name === wrapper.name && ['variable', parameters.length].includes(wrapper.arity))
    .filter((method) => !isMereOverload(method));
}

function useBy(context: Context, { node, info }: DeclaredClass<Node>, wrapper: Wrapper): Use | undefined {
  const rivals = rivalsIn(context, info, wrapper);
  if (rivals.some((method) => !method.modifiers.has('abstract') || inheritsFrom(method.owner, wrapper.owner))) {
    return { node, kind: 'override', obstacle: because('a subclass overrides it') };
  }
  if (rivals[0])
    return { node, kind: 'need', obstacle: because(`a subclass implements ${rivals[0].owner.name} with it`) };
  if (!missingSupertypeOf(info)) return undefined;
  return { node, kind: 'need', obstacle: unsure('a subclass may implement a missing interface with it') };
}

export function usesBySubclasses(context: Context, classes: readonly DeclaredClass<Node>[], wrapper: Wrapper): Use[] {
  const inherits = ({ info }: DeclaredClass): boolean =>
    info.name !== wrapper.owner && inheritsFrom(info, wrapper.owner);
  const subclasses = wrapper.isPrivate || wrapper.isStatic ? [] : classes.filter(inherits);
  return subclasses.flatMap((subclass) => useBy(context, subclass, wrapper) ?? []);
}
