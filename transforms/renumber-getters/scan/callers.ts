import type { Reference, ReferenceKind } from 'jvmshift';
import type { Accessor, Remark } from '../facts.js';
import { type Context, locationOf } from './context.js';

/** These do not stop compiling or working when the getter goes. */
const HARMLESS: readonly ReferenceKind[] = ['declaration', 'javadoc', 'string'];

/** A getter that overrides a method may be called through the supertype. */
function overridings({ file, root, types }: Context, { location, name }: Accessor): Remark[] {
  const method = location.path === file.path ? types.methodOf(root.nodeAt(location)) : undefined;
  const [overridden] = method ? types.overriddenBy(method) : [];
  return overridden
    ? [{ location, text: `${name}() would be removed, but ${overridden.owner.simpleName} still declares it` }]
    : [];
}

/** The uses of these getters that are not inside one of them. */
export function callersIn(context: Context, getters: readonly Accessor[]): Remark[] {
  const goesToo = ({ start, end }: Reference): boolean =>
    getters.some(
      ({ location }) => location.path === context.file.path && location.start <= start && end <= location.end,
    );
  const usesOf = ({ name, methods }: Accessor): Remark[] =>
    (methods ? context.analysis.referencesTo(methods) : [])
      .filter((reference) => !HARMLESS.includes(reference.kind) && !goesToo(reference) && !reference.isIgnored)
      .map((reference) => ({
        location: locationOf(context, reference),
        text: `${name}() would be removed, but ${reference.verdict === 'yes' ? 'is still' : 'may still be'} used here`,
      }));
  return getters.flatMap((getter) => [...overridings(context, getter), ...usesOf(getter)]);
}
