import { type ClassInfo, kinds, linearization, type MethodInfo, type Node } from 'jvmshift';
import type { Context } from '../context.js';
import { isComplete } from '../members.js';
import { because, unsure } from '../obstacle.js';
import type { Reference } from './references.js';
import { idOf, type Wrapper } from './wrapper.js';

export interface DeclaredClass {
  readonly node: Node;
  readonly info: ClassInfo;
  /** The names of the class and of all its supertypes. */
  readonly lineage: ReadonlySet<string>;
}

function lineageOf(info: ClassInfo): Set<string> {
  return new Set(linearization(info).map(({ name }) => name));
}

function isSubclass(info: ClassInfo, { owner }: Wrapper): boolean {
  return lineageOf(info).has(owner);
}

/** The classes of a file, anonymous ones too. */
export function declaredClasses({ root, types }: Context): DeclaredClass[] {
  return root.node.descendants([...kinds.TYPE_DECLARATIONS, 'class_body']).flatMap((node) => {
    const info =
      node.type === 'class_body' && node.parent?.is(kinds.TYPE_DECLARATIONS) ? undefined : types.classOf(node);
    return info ? [{ node, info, lineage: lineageOf(info) }] : [];
  });
}

export function inherits({ info, lineage }: DeclaredClass, { owner, isPrivate, isStatic }: Wrapper): boolean {
  return !isPrivate && !isStatic && info.name !== owner && lineage.has(owner);
}

/** What a subclass declares itself, or takes from a supertype that the wrapper's class does not have. */
function rivalsIn({ types }: Context, heir: ClassInfo, wrapper: Wrapper): MethodInfo[] {
  const classes = linearization(heir).flatMap(({ info }) => info ?? []);
  const owner = classes.find(({ name }) => name === wrapper.owner);
  const above = owner && lineageOf(owner);
  const overrides = (method: MethodInfo): boolean =>
    types.overriddenBy(method).some((other) => idOf(other) === wrapper.id);
  // Groovy chooses among overloads at run time, so there an overload is as good as an override.
  const isMereOverload = (method: MethodInfo): boolean =>
    method.place?.language === 'java' && isSubclass(method.owner, wrapper) && !overrides(method);
  return classes
    .flatMap((info) => (above?.has(info.name) ? [] : info.methods))
    .filter(({ name, parameters }) => name === wrapper.name && ['variable', parameters.length].includes(wrapper.arity))
    .filter((method) => !isMereOverload(method));
}

/** What a class that inherits the wrapper has to do with it. */
export function inheritedUse(context: Context, { node, info }: DeclaredClass, wrapper: Wrapper): Reference | undefined {
  const rivals = rivalsIn(context, info, wrapper);
  if (rivals.some((method) => !method.modifiers.has('abstract') || isSubclass(method.owner, wrapper))) {
    return { node, kind: 'override', obstacle: because('a subclass overrides it') };
  }
  if (rivals[0])
    return { node, kind: 'need', obstacle: because(`a subclass implements ${rivals[0].owner.name} with it`) };
  if (isComplete(info)) return undefined;
  return { node, kind: 'need', obstacle: unsure('a subclass may implement a missing interface with it') };
}
