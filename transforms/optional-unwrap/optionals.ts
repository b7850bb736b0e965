import { classNameOf, code, type Code, type Node, type Type, unparenthesized, withParentheses } from 'jvmshift';

export type Flavour = 'jdk' | 'guava' | 'primitive';

const FLAVOURS: ReadonlyMap<string | undefined, Flavour> = new Map([
  ['java.util.Optional', 'jdk'],
  ['com.google.common.base.Optional', 'guava'],
  ['java.util.OptionalInt', 'primitive'],
  ['java.util.OptionalLong', 'primitive'],
  ['java.util.OptionalDouble', 'primitive'],
] as const);

/** None of these classes can be extended, so a class of any other name is no Optional, even if it is missing. */
export function flavourOf(type: Type): Flavour | undefined {
  return FLAVOURS.get(classNameOf(type));
}

/** The `T` of `Optional<T>`; undefined for a raw type. */
export function elementOf(optional: Type): Type | undefined {
  if (optional.kind === 'variable') return optional.bounds.flatMap((bound) => elementOf(bound) ?? [])[0];
  return optional.kind === 'class' ? optional.arguments[0] : undefined;
}

export function toNull(flavour: Flavour | undefined, navigation: string): Code {
  return code`${navigation}${flavour === 'guava' ? 'orNull()' : 'orElse(null)'}`;
}

export function isNull(expression: Node | null | undefined): boolean {
  return !!expression && unparenthesized(expression).type === 'null_literal';
}

/** The `o` of `o.orElse(null)` or `o.orNull()`, whatever its type. */
export function unwrappedBy(expression: Node): Node | undefined {
  const call = unparenthesized(expression);
  const receiver = (call.match('$O.orElse(null)') ?? call.match('$O.orNull()'))?.O;
  return receiver && withParentheses(receiver);
}
