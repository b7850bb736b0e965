import {
  annotationNamesOf,
  callTaking,
  isVirtual,
  memberNameOf,
  type MethodInfo,
  propertyOf,
  type Reference,
  type ReferenceKind,
  stringValue,
} from 'jvmshift';
import type { Accessor, Remark } from '../facts.js';
import { type Context, isOfType, locationOf } from './context.js';
import { checkWithSubclasses, unknownSupertypeOf } from './subclasses.js';

/** These do not stop compiling or working when the getter goes. */
const HARMLESS: readonly ReferenceKind[] = ['declaration', 'javadoc', 'string'];

/** Why a method may implement another: for its own class, or for a subclass that inherits it. */
function whyNeeded(context: Context, method: MethodInfo): string | undefined {
  if (!isVirtual(method)) return undefined;
  const [overridden] = context.types.overriddenBy(method);
  if (overridden) return `${overridden.owner.simpleName} still declares it`;
  return checkWithSubclasses(context, method.owner, (info, methodsNamed) => {
    const missing = unknownSupertypeOf(info);
    if (missing) return `a supertype may still declare it (${missing})`;
    const implemented = methodsNamed(method.name).find(
      ({ owner, parameters }) =>
        owner.name !== method.owner.name &&
        owner.kind === 'interface' &&
        parameters.length === method.parameters.length,
    );
    return implemented && `${implemented.owner.simpleName} still declares it`;
  });
}

/** A getter that overrides a method may be called through the supertype. */
function overridings(context: Context, { location, name }: Accessor): Remark[] {
  if (location.path !== context.file.path) return [];
  const declaration = context.root.nodeAt(location);
  const method = context.types.methodOf(declaration);
  const isMarked = annotationNamesOf(declaration).includes('Override');
  const reason = (method && whyNeeded(context, method)) ?? (isMarked ? 'it still has @Override' : undefined);
  return reason ? [{ location, text: `${name}() would be removed, but ${reason}` }] : [];
}

/** Groovy's `row['age']` and `row.getProperty('age')` call `getAge()`. */
function usesByString(context: Context, { name }: Accessor): Remark[] {
  const property = context.file.language === 'groovy' ? propertyOf(name)?.name : undefined;
  return (property ? context.root.descendants('string_literal') : [])
    .filter((string) => stringValue(string) === property && !string.isIgnored)
    .filter((string) => {
      const access = callTaking(string) ?? string.parent;
      const isLookup = string.fieldName === 'index' || (access && /^get(?:Property|At)$/.test(memberNameOf(access)));
      const owner = access?.field('array') ?? access?.field('object');
      const isOther = isOfType(context, owner, 'java.util.Map') || owner?.text === 'System';
      return isLookup && !isOther;
    })
    .map((string) => ({
      location: locationOf(context, string),
      text: `${name}() would be removed, but may still be used here`,
    }));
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
  return getters.flatMap((getter) => [
    ...overridings(context, getter),
    ...usesOf(getter),
    ...usesByString(context, getter),
  ]);
}
