import type { MethodInfo, Node } from 'jvmshift';
import { possibleTargets } from '../../resolutions.js';
import type { Accessor, Remark } from '../facts.js';
import { getterPrefix } from '../names.js';
import { type Context, spotOf } from './context.js';
import { withQualifier } from './variables.js';

/** The methods that a name calls, refers to or overrides. */
function methodsAt({ types }: Context, name: Node): readonly MethodInfo[] {
  const { parent } = name;
  if (parent?.type === 'method_declaration') {
    const method = types.methodOf(parent);
    return method ? types.overriddenBy(method) : [];
  }
  const isCalled =
    parent?.type === 'method_reference' || (parent?.type === 'method_invocation' && name.fieldName === 'name');
  if (!isCalled && name.language === 'java') return [];
  return possibleTargets(types.targetOf(isCalled ? parent : withQualifier(name)));
}

function usesOf(context: Context, getter: Accessor): Node[] {
  const property = getter.name
    .slice(getterPrefix(getter.name).length)
    .replace(/^\p{Lu}(?!\p{Lu})/u, (letter) => letter.toLowerCase());
  const words = new Set(context.file.language === 'groovy' ? [getter.name, property] : [getter.name]);
  return [...words]
    .flatMap((word) => context.root.occurrences(word))
    .filter((name) =>
      methodsAt(context, name).some((method) => method.name === getter.name && method.owner.name === getter.className),
    );
}

/** A supertype's callers would lose a getter that overrides. */
function overridings({ file, root, types }: Context, { spot, name }: Accessor): Remark[] {
  const method = spot.path === file.path ? types.methodOf(root.nodeAt(spot)) : undefined;
  const [overridden] = method ? types.overriddenBy(method) : [];
  return overridden
    ? [{ spot, text: `${name}() would be removed, but ${overridden.owner.simpleName} still declares it` }]
    : [];
}

/** The uses of these getters that are not inside one of them. */
export function callersIn(context: Context, getters: readonly Accessor[]): Remark[] {
  const goesToo = (node: Node): boolean =>
    getters.some(({ spot }) => spot.path === context.file.path && spot.start <= node.start && node.end <= spot.end);
  return getters.flatMap((getter) => [
    ...overridings(context, getter),
    ...usesOf(context, getter)
      .filter((node) => !goesToo(node) && !node.isIgnored)
      .map((node) => ({
        spot: spotOf(context, node),
        text: `${getter.name}() would be removed, but is still used here`,
      })),
  ]);
}
