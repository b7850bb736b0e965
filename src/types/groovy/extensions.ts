/** Which of the methods that Groovy adds to classes a call may mean. */

import { erasure, isIdentical, isObject, mentions, upperBounds } from '../../project/model/forms.js';
import type { MethodInfo, Type, TypeVariable } from '../../project/model/model.js';
import { isStatic } from '../algebra/members.js';
import { isSubtype } from '../algebra/subtyping.js';
import { type Callable, callableOn, type Overloads } from '../calls/callables.js';
import type { Context } from '../context.js';
import { boundByReceiver } from './generics.js';

export function extendedClassOf({ extendedType }: MethodInfo): Type | undefined {
  return extendedType && erasure(extendedType);
}

/** Whether Groovy adds the method to every object. */
export function extendsObject(method: MethodInfo): boolean {
  const extended = extendedClassOf(method);
  return !!extended && isObject(extended);
}

export function isAddedTo(method: MethodInfo, type: Type): boolean {
  const extended = extendedClassOf(method);
  return !!extended && upperBounds(type).some((bound) => isSubtype(erasure(bound), extended) === 'yes');
}

/** Whether it is one of Groovy's own, of which it is known what they do with a closure. */
export function isOfGroovy({ extendedType, owner }: MethodInfo): boolean {
  return !!extendedType && owner.origin !== 'source';
}

function takeTheSame(first: MethodInfo, second: MethodInfo): boolean {
  return (
    first.parameters.length === second.parameters.length &&
    first.parameters.every(({ type }, index) =>
      isIdentical(erasure(type), erasure(second.parameters[index]?.type ?? type)),
    )
  );
}

/** Of two with the same parameters, the one that is added to a subtype overrides the other. */
function overrides(method: MethodInfo, other: MethodInfo): boolean {
  const [own, others] = [extendedClassOf(method), extendedClassOf(other)];
  return !!own && !!others && takeTheSame(method, other) && isAddedTo(other, own) && !isAddedTo(method, others);
}

function extensionOn(site: Type, method: MethodInfo): Callable {
  const isBound = (variable: TypeVariable): boolean =>
    !!method.extendedType && mentions(method.extendedType, [variable]);
  const bound = method.typeParameters.filter(isBound);
  return {
    ...callableOn(site, method),
    bindings: new Map(bound.map((variable) => [variable, boundByReceiver(method, site, variable)])),
    variables: method.typeParameters.filter((variable) => !isBound(variable)),
  };
}

/** The extension methods of a name that a type has. On a class's name, only the static ones can be called. */
export function extensionsOn(context: Context, site: Type, name: string, isClassName = false): Callable[] {
  const added = context.scope
    .extensionMethods(name)
    .filter((method) => (!isClassName || isStatic(method)) && isAddedTo(method, site));
  return added
    .filter((method) => !added.some((other) => overrides(other, method)))
    .map((method) => extensionOn(site, method));
}

/**
 * An extension with the parameters of a method that the class has, such as `toString` of a collection, is at most an
 * override of it, so that method stays the target.
 */
export function withExtensions(overloads: Overloads, extensions: readonly Callable[]): Overloads {
  const isNew = ({ method }: Callable): boolean => !overloads.callables.some((own) => takeTheSame(own.method, method));
  return extensions.length === 0
    ? overloads
    : { ...overloads, callables: [...overloads.callables, ...extensions.filter(isNew)] };
}
